package io.drover.search;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a search ended.
 *
 * @param best present when the verdict is optimal or feasible
 * @param bound a proven bound on the optimum: lower when minimising, upper when maximising
 * @param infeasibility why there is no solution, when that is proven
 * @param statistics named counts that the solver reports about its work
 */
public record Outcome<S>(
        Verdict verdict,
        Stop stop,
        Optional<Incumbent<S>> best,
        OptionalDouble bound,
        Optional<String> infeasibility,
        long iterations,
        Duration preparationTime,
        Duration searchTime,
        Map<String, Long> statistics) {}
