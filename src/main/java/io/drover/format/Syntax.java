package io.drover.format;

import java.util.regex.Pattern;

/** The families of text that Drover reads, told apart by how they begin and never by a file's name. */
enum Syntax {
    JSON,
    TSPLIB,
    SETS_AND_MATRIX,
    NUMBERS,
    TABLE;

    // NAME, TYPE and COMMENT are not among these, since a sheet's title or header may begin with them.
    private static final Pattern TSPLIB_LINE =
            Pattern.compile("(?i)(?:DIMENSION\\h*+(?::|\\d++\\h*+$)|EDGE_WEIGHT_|NODE_COORD_|GTSP_SET|TOUR_SECTION)");
    private static final Pattern VERTEX_COUNT = Pattern.compile("(?i)N\\h*+:\\h*+\\d++\\h*+");
    private static final Pattern NUMERIC_START = Pattern.compile("\\d++(?:\\h++[-+.\\d][^,;]*+)?");
    private static final int LINES_SEARCHED = 200;

    static Syntax of(Text text) {
        String[] lines = text.head()
                .lines()
                .map(line -> line.replace('\u00A0', ' ').strip())
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(LINES_SEARCHED)
                .toArray(String[]::new);
        if (lines.length == 0) {
            return TABLE;
        }
        if (lines[0].startsWith("{")
                || lines[0].equals("[")
                || lines[0].startsWith("[{")
                || lines[0].startsWith("//")) {
            return JSON;
        }
        if (lines[0].startsWith("```")) {
            throw text.fault(1, "expected data, found a Markdown code fence; delete the first and the last line");
        }
        if (VERTEX_COUNT.matcher(lines[0]).matches()) {
            return SETS_AND_MATRIX;
        }
        // A sheet's title may be a year, but then no size follows it.
        if (NUMERIC_START.matcher(lines[0]).matches()
                && (lines.length == 1 || !lines[0].matches("\\d++") || Character.isDigit(lines[1].charAt(0)))) {
            return NUMBERS;
        }
        for (String line : lines) {
            if (TSPLIB_LINE.matcher(line).lookingAt()) {
                return TSPLIB;
            }
        }
        return TABLE;
    }
}
