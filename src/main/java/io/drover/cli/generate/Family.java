package io.drover.cli.generate;

import io.drover.contract.AssignmentProblem;
import io.drover.contract.Combiner;
import io.drover.contract.PairwiseWeights;
import io.drover.contract.PointMetric;
import io.drover.contract.PointWeights;
import java.util.Collections;
import java.util.Locale;
import java.util.OptionalDouble;

/** The families of assignment instances. An instance is named by its dimensions, its family's code and its size. */
public enum Family {
    /** A whole weight from 1 to 100 per tuple. */
    RANDOM("r"),
    /** A whole value from 1 to 100 per pair, summed. */
    CLIQUE("cq"),
    /** A whole value from 1 to 100 per pair, under the root of the sum of squares. */
    SQUARE_ROOT("sr"),
    /** The distances between points with whole coordinates from 1 to 100, summed and not rounded. */
    GEOMETRIC("g"),
    /** A whole factor from 1 to 10 per item. */
    PRODUCT("p"),
    /** Dense weights whose optimum is known. */
    PLANTED("pl"),
    /** The gated tuples of sensors that miss some targets and report some that are not there. */
    TRACKING("tr");

    private static final int MOST_DIMENSIONS = 100;
    private static final int MOST_SENSORS = 8;
    private static final int MOST_SIZE = 50_000;

    private final String code;

    Family(String code) {
        this.code = code;
    }

    public String code() {
        return code;
    }

    /** The family's name on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Makes an instance. Dense weights and matrices are worked out as they are read, and take no memory.
     *
     * @throws IllegalArgumentException if the family has no instance of this shape
     */
    public AssignmentProblem generate(int dimensions, int size, long seed) {
        int mostDimensions = this == TRACKING ? MOST_SENSORS : MOST_DIMENSIONS;
        if (dimensions < 2 || dimensions > mostDimensions || size < 1 || size > MOST_SIZE) {
            throw new IllegalArgumentException(
                    "The " + word() + " family has no instance of " + dimensions + " dimensions and size " + size
                            + "; give 2 to " + mostDimensions + " dimensions and a size from 1 to " + MOST_SIZE + ".");
        }
        AssignmentProblem problem = AssignmentProblem.newBuilder()
                .setSizes(Collections.nCopies(dimensions, size))
                .build();
        Draws draws = new Draws(seed);
        switch (this) {
            case RANDOM -> problem.setDense(draws.whole(0, tupleCount(dimensions, size), 100));
            case CLIQUE ->
                problem.setPairwise(new PairwiseWeights(
                        Combiner.SUM, draws.blocks(dimensions * (dimensions - 1) / 2, size, size, 100)));
            case SQUARE_ROOT ->
                problem.setPairwise(new PairwiseWeights(
                        Combiner.ROOT_OF_SQUARES, draws.blocks(dimensions * (dimensions - 1) / 2, size, size, 100)));
            case GEOMETRIC ->
                problem.setPoints(
                        new PointWeights(PointMetric.EUCLIDEAN, Combiner.SUM, draws.blocks(dimensions, size, 2, 100)));
            case PRODUCT ->
                problem.setProduct(draws.blocks(1, dimensions, size, 10).get(0));
            case PLANTED -> problem.setDense(new Planted(dimensions, size, seed).weights());
            case TRACKING -> new Tracking(dimensions, size, seed).describe(problem);
        }
        return problem;
    }

    /** The optimum of an instance, where the way it is made gives that away. */
    public OptionalDouble optimum(int dimensions, int size, long seed) {
        return this == PLANTED
                ? OptionalDouble.of(new Planted(dimensions, size, seed).optimum())
                : OptionalDouble.empty();
    }

    static int tupleCount(int dimensions, int size) {
        double count = Math.pow(size, dimensions);
        if (count > 1e9) {
            throw new IllegalArgumentException("Dense weights for " + size + "^" + dimensions
                    + " tuples are too many; the limit is 1,000,000,000.");
        }
        return (int) count;
    }
}
