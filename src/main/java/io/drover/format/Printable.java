package io.drover.format;

import java.util.HexFormat;

/** Keeps text from a file or a request from acting on a terminal or forging a line of a log. */
public final class Printable {
    private static final int LONGEST_QUOTE = 40;

    private Printable() {}

    /** The text with each character that moves the cursor or reorders its neighbours spelled as a JSON escape. */
    public static String of(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            int point = text.codePointAt(at);
            if (acts(point)) {
                safe.append("\\u").append(HexFormat.of().toHexDigits((char) point));
            } else {
                safe.appendCodePoint(point);
            }
            at += Character.charCount(point);
        }
        return safe.toString();
    }

    /** An offending value for a message: in quotes, and shortened if long. */
    static String quote(String value) {
        return '"' + (value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value) + '"';
    }

    private static boolean acts(int point) {
        boolean breaksOrReorders = (point >= 0x2028 && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
        boolean noCharacter = (point >= 0xD800 && point <= 0xDFFF) || point == 0xFFFE || point == 0xFFFF;
        return Character.isISOControl(point) || breaksOrReorders || noCharacter;
    }
}
