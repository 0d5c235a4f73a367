package io.drover.job;

import io.drover.search.Catalogue;
import io.drover.search.ChoiceException;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The algorithm that a request names, and its options. */
public record AlgorithmChoice(String name, Map<String, String> options) {
    public static final AlgorithmChoice DEFAULT = new AlgorithmChoice(Catalogue.DEFAULT, Map.of());

    /**
     * The algorithm, once it is known to suit the problem.
     *
     * @throws InvalidRequestException if the lookup or the check throws a {@link ChoiceException}
     */
    public <A> A resolve(BiFunction<String, Map<String, String>, A> lookup, Consumer<A> check) {
        try {
            A algorithm = lookup.apply(name, options);
            check.accept(algorithm);
            return algorithm;
        } catch (ChoiceException refusal) {
            throw new InvalidRequestException(ErrorCode.valueOf(refusal.kind().name())
                    .at(refusal.field(), refusal.value(), refusal.fault(), refusal.remedy()));
        }
    }
}
