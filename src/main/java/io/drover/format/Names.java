package io.drover.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Numbers the names of a table in the order in which they first appear. */
final class Names {
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    int add(String name) {
        return indices.computeIfAbsent(name, added -> {
            names.add(added);
            return names.size() - 1;
        });
    }

    /** -1 for a name that was never added. */
    int indexOf(String name) {
        return indices.getOrDefault(name, -1);
    }

    int size() {
        return names.size();
    }

    List<String> list() {
        return names;
    }

    /** Codes may differ in letter case alone, so such names stay apart; but more often one is a slip. */
    void noteTwins(String file, ReadOptions options) {
        Map<String, String> folded = new HashMap<>();
        for (String name : names) {
            String twin = folded.put(name.toLowerCase(Locale.ROOT), name);
            if (twin != null) {
                options.note(file + ": " + Printable.quote(twin) + " and " + Printable.quote(name)
                        + " differ only in letter case, and are read as two names");
                return;
            }
        }
    }

    /** The end of a message about a name that is not among these: the one that was probably meant, if any. */
    static String hint(String name, Collection<String> known) {
        return known.stream()
                .filter(other -> !other.equals(name) && other.equalsIgnoreCase(name))
                .findFirst()
                .map(other -> "; letter case counts, and there is " + Printable.quote(other))
                .orElse("");
    }
}
