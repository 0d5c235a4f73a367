package io.drover.search;

import java.util.Map;
import java.util.Optional;

/** The values that a user gave for an algorithm's options, read through the {@link Option}s themselves. */
public final class Options {
    private final Map<String, String> given;

    Options(Map<String, String> given) {
        this.given = given;
    }

    /** The given value, or the option's fixed default. */
    public <T> T get(Option<T> option) {
        return find(option).or(() -> option.parser().apply(option.fallback())).orElseThrow();
    }

    /** The given value, for an option whose default depends on the instance. */
    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable(given.get(option.name()))
                .flatMap(text -> option.parser().apply(text.strip()));
    }

    /** Refuses the choice if any of these options was given, as they would have no effect in this circumstance. */
    public void refuse(String circumstance, Option<?>... idle) {
        for (Option<?> option : idle) {
            if (given.containsKey(option.name())) {
                throw conflict(
                        option,
                        "The option " + option.name() + " has no effect " + circumstance + ".",
                        "Leave it out.");
            }
        }
    }

    /** The refusal of an option that does not go with the others. */
    public ChoiceException conflict(Option<?> option, String fault, String remedy) {
        String value = given.getOrDefault(option.name(), option.fallback());
        return new ChoiceException(ChoiceException.Kind.CONFLICT, "options." + option.name(), value, fault, remedy);
    }
}
