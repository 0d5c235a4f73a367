package io.drover.search;

import java.time.Duration;
import java.util.OptionalDouble;

/**
 * The best solution at one moment of a search.
 *
 * @param solution never changed afterwards, so any thread may read it
 * @param cost in the user's sense: higher is better when maximising
 * @param bound the best proven bound on the optimum at that moment, in the same sense
 * @param foundAfter time from the start of preparation
 * @param iterations iterations completed by then
 */
public record Incumbent<S>(S solution, double cost, OptionalDouble bound, Duration foundAfter, long iterations) {}
