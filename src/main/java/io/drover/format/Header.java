package io.drover.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A table's column names, matched whatever their order, letter case, punctuation and bracketed units. */
final class Header {
    static final int ABSENT = -1;

    private static final Pattern DECORATION = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]|[^\\p{L}\\p{N}]");

    private final Text text;
    private final long line;
    private final List<String> names;
    private final List<String> keys;
    private final Map<Column, String> chosen;

    Header(Text text, long line, List<String> names, Map<Column, String> chosen) {
        this.text = text;
        this.line = line;
        this.names = names;
        this.chosen = chosen;
        keys = names.stream().map(Header::key).toList();
    }

    static String key(String name) {
        return DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    List<String> names() {
        return names;
    }

    boolean has(Column column) {
        return !candidates(column).isEmpty();
    }

    boolean has(String name) {
        return !matching(name).isEmpty();
    }

    long line() {
        return line;
    }

    /** The column's index, or {@link #ABSENT}. */
    int find(Column column) {
        List<Integer> found = candidates(column);
        String choice = chosen.get(column);
        if (choice != null && !has(choice) && (found.isEmpty() || !column.shared())) {
            throw fault("expected a column named " + Printable.quote(choice) + ", found " + Printable.list(names));
        }
        if (found.size() > 1) {
            throw fault("either of " + quoted(found) + " may be the " + column + " column; rename one, or choose with"
                    + " --column " + column + "=HEADER");
        }
        return found.isEmpty() ? ABSENT : found.get(0);
    }

    int require(Column column) {
        int index = find(column);
        if (index == ABSENT) {
            throw missing(column, "");
        }
        return index;
    }

    FormatException missing(Column column, String alternative) {
        return fault("expected a column named " + column + ", found " + Printable.list(names)
                + "; rename one, or choose it with --column " + column + "=HEADER" + alternative);
    }

    /** The index of the column with this very name, or with one that differs only in its decoration. */
    int named(String name) {
        List<Integer> found = matching(name);
        if (found.size() != 1) {
            throw fault("expected one column named " + Printable.quote(name) + ", found " + Printable.list(names));
        }
        return found.get(0);
    }

    /** The named columns, but for the given ones. */
    List<Integer> others(List<Integer> taken) {
        List<Integer> others = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            if (!names.get(index).isEmpty() && !taken.contains(index)) {
                others.add(index);
            }
        }
        return others;
    }

    FormatException fault(String message) {
        return text.fault(line, message);
    }

    private List<Integer> candidates(Column column) {
        String choice = chosen.get(column);
        List<Integer> found = choice == null ? new ArrayList<>() : matching(choice);
        boolean settled = !found.isEmpty();
        // Another table of the job may use the column's own name. No other may stand in for the one chosen.
        for (String header : choice == null ? column.headers() : List.of(column.toString())) {
            for (int index = 0; index < keys.size() && !settled; index++) {
                if (keys.get(index).equals(header)) {
                    found.add(index);
                }
            }
            // An item's SKU and its product name make the same clusters, but a distance and a time are different costs.
            settled = !found.isEmpty() && (settled || column != Column.COST || header.equals("cost"));
        }
        return found;
    }

    private List<Integer> matching(String name) {
        boolean exact = names.contains(name);
        String key = key(name);
        List<Integer> found = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            if (exact ? names.get(index).equals(name) : keys.get(index).equals(key)) {
                found.add(index);
            }
        }
        return found;
    }

    private String quoted(List<Integer> indices) {
        return Printable.list(indices.stream().map(names::get).toList());
    }
}
