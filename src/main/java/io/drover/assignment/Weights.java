package io.drover.assignment;

import io.drover.assignment.model.DenseModel;
import io.drover.assignment.model.PairwiseModel;
import io.drover.assignment.model.ProductModel;
import io.drover.assignment.model.SparseModel;
import io.drover.assignment.model.ValueRange;
import io.drover.assignment.model.WeightModel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sizes of the dimensions and the weight of every tuple. A value is within 1e100 of zero; positive infinity forbids
 * the tuples that have it, also when maximising. Large arrays are not copied, so do not change them afterwards.
 */
public final class Weights {
    /** The largest absolute value of a weight, a pairwise value or a cost. */
    public static final double LIMIT = ValueRange.LIMIT;

    /** The value of a pair of items. It is asked for from any thread, always with the lower dimension first. */
    @FunctionalInterface
    public interface PairValues {
        double between(int dimension, int item, int otherDimension, int otherItem);
    }

    private final WeightModel model;

    private Weights(WeightModel model) {
        this.model = model;
    }

    /** A weight per tuple, the last dimension's index running fastest. */
    public static Weights dense(int[] sizes, double[] weights) {
        return new Weights(new DenseModel(checked(sizes), weights));
    }

    /** A value per pair of items, asked for when solving starts. */
    public static Weights pairwise(int[] sizes, Combiner combiner, PairValues values) {
        return new Weights(new PairwiseModel(checked(sizes), values::between, combiner == Combiner.ROOT_OF_SQUARES));
    }

    /** A matrix per pair of dimensions, in the order (0,1), (0,2) ... (1,2) ..., with a row per item of the first. */
    public static Weights pairwise(int[] sizes, Combiner combiner, double[][][] matrices) {
        int dimensions = checked(sizes).length;
        if (matrices.length != dimensions * (dimensions - 1) / 2) {
            throw new IllegalArgumentException("There are " + matrices.length
                    + " matrices; give one for each pair of the " + dimensions + " dimensions.");
        }
        double[][][][] byPair = new double[dimensions][dimensions][][];
        int pair = 0;
        for (int first = 0; first < dimensions; first++) {
            for (int second = first + 1; second < dimensions; second++) {
                requireShape(matrices[pair], sizes[first], sizes[second], "matrices[" + pair + "]");
                byPair[first][second] = matrices[pair++];
            }
        }
        return pairwise(sizes, combiner, (first, item, second, other) -> byPair[first][second][item][other]);
    }

    /** Euclidean distances between points, given by dimension, item and axis. For another metric give pair values. */
    public static Weights points(double[][][] points, Combiner combiner) {
        int[] sizes = checked(Arrays.stream(points).mapToInt(row -> row.length).toArray());
        for (int dimension = 0; dimension < sizes.length; dimension++) {
            requireShape(points[dimension], sizes[dimension], points[0][0].length, "points[" + dimension + "]");
        }
        return pairwise(
                sizes, combiner, (first, item, second, other) -> distance(points[first][item], points[second][other]));
    }

    /** A finite factor per dimension and item. A tuple weighs the product of its items' factors. */
    public static Weights product(double[][] factors) {
        checked(Arrays.stream(factors).mapToInt(row -> row.length).toArray());
        return new Weights(new ProductModel(factors));
    }

    /** The allowed tuples, each listed once. An item of -1 skips its dimension. A dimension may have no items. */
    public static Weights sparse(int[] sizes, int[][] tuples, double[] weights) {
        int[] own = checked(sizes, 0);
        for (int[] tuple : tuples) {
            requireTuple(own, tuple, true);
        }
        return new Weights(new SparseModel(own, tuples, weights));
    }

    public int[] sizes() {
        return model.sizes().clone();
    }

    /** The weight of a tuple; positive infinity if it is not allowed. */
    public double of(int... tuple) {
        requireTuple(tuple);
        return model.weight(tuple);
    }

    WeightModel model() {
        return model;
    }

    void requireTuple(int[] tuple) {
        requireTuple(model.sizes(), tuple, model instanceof SparseModel);
    }

    private static void requireTuple(int[] sizes, int[] tuple, boolean maySkip) {
        boolean fits = tuple.length == sizes.length;
        boolean empty = true;
        for (int dimension = 0; fits && dimension < sizes.length; dimension++) {
            fits = tuple[dimension] < sizes[dimension] && tuple[dimension] >= (maySkip ? -1 : 0);
            empty &= tuple[dimension] < 0;
        }
        if (!fits || empty) {
            throw new IllegalArgumentException(
                    Arrays.toString(tuple) + " is not a tuple of items for the sizes " + Arrays.toString(sizes) + ".");
        }
    }

    private static void requireShape(double[][] matrix, int rows, int columns, String name) {
        if (matrix.length != rows || Arrays.stream(matrix).anyMatch(row -> row.length != columns)) {
            throw new IllegalArgumentException(name + " has to have " + rows + " rows of " + columns + " values.");
        }
        for (int row = 0; row < rows; row++) {
            ValueRange.of(matrix[row], name + "[" + row + "]");
        }
    }

    private static int[] checked(int[] sizes) {
        return checked(sizes, 1);
    }

    private static int[] checked(int[] sizes, int least) {
        if (sizes.length < 2 || IntStream.of(sizes).anyMatch(size -> size < least)) {
            throw new IllegalArgumentException(
                    "The sizes are " + Arrays.toString(sizes) + "; give 2 or more, each at least " + least + ".");
        }
        return sizes.clone();
    }

    private static double distance(double[] point, double[] other) {
        double sum = 0;
        for (int axis = 0; axis < point.length; axis++) {
            sum += (point[axis] - other[axis]) * (point[axis] - other[axis]);
        }
        return Math.sqrt(sum);
    }
}
