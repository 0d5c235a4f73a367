package io.drover.search;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * The stop rules, seed and threads of one search. Start from {@link #within} and add what is needed; the first rule
 * that holds ends the search.
 *
 * @param timeLimit covers preparation and search
 * @param idleLimit the longest time without an improvement
 * @param targetCost a cost that is good enough
 * @param targetGap a proven gap that is small enough, as a fraction of the cost
 */
public record SearchSettings(
        Duration timeLimit,
        Optional<Duration> idleLimit,
        OptionalLong iterationLimit,
        OptionalDouble targetCost,
        OptionalDouble targetGap,
        long seed,
        int threads) {

    public SearchSettings {
        if (timeLimit.isNegative()) {
            throw new IllegalArgumentException("The time limit is " + timeLimit + "; it cannot be negative.");
        }
        if (threads < 1) {
            throw new IllegalArgumentException("The thread count is " + threads + "; give at least 1.");
        }
    }

    /** One thread, seed 1, and no rule but the time limit. */
    public static SearchSettings within(Duration timeLimit) {
        return new SearchSettings(
                timeLimit,
                Optional.empty(),
                OptionalLong.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                1,
                1);
    }

    public SearchSettings withIdleLimit(Duration limit) {
        return new SearchSettings(timeLimit, Optional.of(limit), iterationLimit, targetCost, targetGap, seed, threads);
    }

    public SearchSettings withIterationLimit(long limit) {
        return new SearchSettings(timeLimit, idleLimit, OptionalLong.of(limit), targetCost, targetGap, seed, threads);
    }

    public SearchSettings withTargetCost(double cost) {
        return new SearchSettings(
                timeLimit, idleLimit, iterationLimit, OptionalDouble.of(cost), targetGap, seed, threads);
    }

    public SearchSettings withTargetGap(double gap) {
        return new SearchSettings(
                timeLimit, idleLimit, iterationLimit, targetCost, OptionalDouble.of(gap), seed, threads);
    }

    public SearchSettings withSeed(long newSeed) {
        return new SearchSettings(timeLimit, idleLimit, iterationLimit, targetCost, targetGap, newSeed, threads);
    }

    public SearchSettings withThreads(int count) {
        return new SearchSettings(timeLimit, idleLimit, iterationLimit, targetCost, targetGap, seed, count);
    }
}
