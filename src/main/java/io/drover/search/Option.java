package io.drover.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * A parameter of an algorithm: its name, the values that it takes, and its default.
 *
 * @param values says in words what is allowed
 * @param fallback the default as it would be written, or in words if it depends on the instance
 * @param parser gives nothing for a text that is not allowed
 * @param <T> the type of its value
 */
public record Option<T>(
        String name, String meaning, String values, String fallback, Function<String, Optional<T>> parser) {

    public static Option<Integer> whole(String name, String fallback, int least, int most, String meaning) {
        return new Option<>(
                name,
                meaning,
                "a whole number from " + least + " to " + most,
                fallback,
                text -> decimal(text)
                        .filter(value -> value >= least && value <= most && value == Math.rint(value))
                        .map(Double::intValue));
    }

    public static Option<Double> real(String name, String fallback, double least, double most, String meaning) {
        return new Option<>(
                name,
                meaning,
                "a number from " + plain(least) + " to " + plain(most),
                fallback,
                text -> decimal(text).filter(value -> value >= least && value <= most));
    }

    public static Option<Boolean> flag(String name, boolean fallback, String meaning) {
        return oneOf(name, String.valueOf(fallback), List.of(true, false), String::valueOf, meaning);
    }

    /** One of the choices, each of which is written as {@code spelling} gives it, in any letter case. */
    public static <T> Option<T> oneOf(
            String name, String fallback, List<T> choices, Function<T, String> spelling, String meaning) {
        List<String> words = choices.stream().map(spelling).toList();
        return new Option<>(
                name,
                meaning,
                "one of " + String.join(", ", words),
                fallback,
                text -> choices.stream()
                        .filter(choice -> spelling.apply(choice).equalsIgnoreCase(text))
                        .findFirst());
    }

    /** One of an enum's constants, each of which is written as {@link #spell} gives it. */
    public static <T extends Enum<T>> Option<T> oneOf(String name, String fallback, Class<T> type, String meaning) {
        return oneOf(name, fallback, List.of(type.getEnumConstants()), Option::spell, meaning);
    }

    /** Several different choices, with commas between them. */
    public static <T extends Enum<T>> Option<List<T>> someOf(
            String name, String fallback, Class<T> type, String meaning) {
        Option<T> one = oneOf(name, fallback, type, meaning);
        String values = one.values().replace("one of", "one or more, between commas, of");
        return new Option<>(name, meaning, values, fallback, text -> {
            List<String> words = List.of(text.split(",", -1));
            List<T> chosen = words.stream()
                    .flatMap(word -> one.parser().apply(word.strip()).stream())
                    .distinct()
                    .toList();
            return chosen.size() == words.size() ? Optional.of(chosen) : Optional.empty();
        });
    }

    /** In lower case with hyphens. A name cannot begin with a digit, so {@code TWO_OPT} stands for 2-opt. */
    public static String spell(Enum<?> constant) {
        return constant.name()
                .toLowerCase(Locale.ROOT)
                .replace('_', '-')
                .replace("-dv", "dv")
                .replaceFirst("^one", "1")
                .replaceFirst("^two", "2")
                .replaceFirst("^three", "3");
    }

    private static Optional<Double> decimal(String text) {
        return text.matches("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?")
                ? Optional.of(Double.parseDouble(text))
                : Optional.empty();
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
