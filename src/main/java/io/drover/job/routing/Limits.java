package io.drover.job.routing;

import io.drover.job.ErrorCode;
import io.drover.job.Faults;
import io.drover.job.InvalidRequestException;
import java.util.Locale;

/** The stated limits of a GTSP request. Within them, it is the worker's memory that decides. */
final class Limits {
    static final int MATRIX_ROWS = 20_000;
    static final int POINTS = 5_000_000;
    static final int GRAPH_NODES = 20_000_000;
    static final int GRAPH_EDGES = 50_000_000;
    static final int CLUSTERS = 1_000_000;
    static final int CLUSTER_MEMBERS = 5_000_000;
    static final int FORBIDDEN_ARCS = 10_000_000;

    /** Squares and sums of numbers up to this size stay finite, so an overflow never passes for a forbidden arc. */
    private static final double MAGNITUDE = 1e100;

    private Limits() {}

    static void requireAtMost(int limit, long count, String field, String things) {
        if (count > limit) {
            throw new InvalidRequestException(ErrorCode.TOO_LARGE.at(
                    field,
                    count,
                    String.format(Locale.ROOT, "There are %,d %s, and the limit is %,d.", count, things, limit),
                    "Split the problem, or leave out what no route would use."));
        }
    }

    static boolean usable(double number) {
        return Math.abs(number) <= MAGNITUDE;
    }

    static boolean usableCost(double cost) {
        return usable(cost) || cost == Double.POSITIVE_INFINITY;
    }

    /** Notes why a number is not {@link #usable}. */
    static void refuse(double number, String field, String remedy, Faults faults) {
        faults.add(
                Double.isFinite(number)
                        ? ErrorCode.OUT_OF_RANGE.at(field, number, "The magnitude is above 1e100.", remedy)
                        : ErrorCode.NOT_FINITE.at(field, number, "This is not a finite number.", remedy));
    }
}
