package io.drover.search;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The algorithms for one problem, by name. Validation, the listing and the docs' check all read it.
 *
 * @param <A> an algorithm with its options set
 */
public record Catalogue<A>(List<Entry<A>> entries) {
    /** The name of every catalogue's default. */
    public static final String DEFAULT = "auto";

    /**
     * One algorithm.
     *
     * @param source the paper that it comes from, or nothing for Drover's own
     * @param factory gets options that are each valid, and may still refuse their combination
     */
    public record Entry<A>(
            String name, String summary, String source, List<Option<?>> options, Function<Options, A> factory) {}

    public List<String> names() {
        return entries.stream().map(Entry::name).toList();
    }

    /**
     * Sets an algorithm up.
     *
     * @throws ChoiceException if there is no such algorithm, or it does not take the options
     */
    public A choose(String name, Map<String, String> options) {
        Entry<A> entry = entries.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new ChoiceException(
                        ChoiceException.Kind.UNSUPPORTED,
                        "algorithm",
                        name,
                        "There is no such algorithm for this problem.",
                        "Choose one of: " + String.join(", ", names()) + "."));
        Map<String, String> sorted = new TreeMap<>(options);
        sorted.forEach((key, value) -> check(entry, key, value));
        return entry.factory().apply(new Options(sorted));
    }

    private static void check(Entry<?> entry, String key, String value) {
        List<String> known = entry.options().stream().map(Option::name).toList();
        if (!known.contains(key)) {
            throw new ChoiceException(
                    ChoiceException.Kind.UNSUPPORTED,
                    "options",
                    key,
                    "The algorithm " + entry.name() + " has no such option.",
                    known.isEmpty()
                            ? "Leave it out: there are none."
                            : "Choose from: " + String.join(", ", known) + ".");
        }
        Option<?> option = entry.options().get(known.indexOf(key));
        if (option.parser().apply(value.strip()).isEmpty()) {
            throw new ChoiceException(
                    ChoiceException.Kind.OUT_OF_RANGE,
                    "options." + key,
                    value,
                    "The option does not take this value.",
                    "Give " + option.values() + ".");
        }
    }
}
