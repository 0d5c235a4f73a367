package io.drover.job;

import java.util.List;
import java.util.Map;

/** The algorithm that a request names, and its options. */
public record AlgorithmChoice(String name, Map<String, String> options) {
    public static final String DEFAULT = "auto";

    /** Refuses the request unless it names one of these algorithms, none of which takes options. */
    public void requireOneOf(String... known) {
        if (!List.of(known).contains(name)) {
            throw new InvalidRequestException(ErrorCode.UNSUPPORTED.at(
                    "algorithm",
                    name,
                    "There is no such algorithm for this problem.",
                    "Choose one of: " + String.join(", ", known) + "."));
        }
        if (!options.isEmpty()) {
            throw new InvalidRequestException(ErrorCode.UNSUPPORTED.at(
                    "options", options.keySet(), "The algorithm " + name + " has no options.", "Leave them out."));
        }
    }
}
