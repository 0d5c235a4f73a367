package io.drover.assignment.model;

import java.util.Arrays;

/** A list of the allowed tuples. An item of -1 skips its dimension. */
public final class SparseModel implements WeightModel {
    private final int[] sizes;
    private final TupleIndex index;
    private final double[] weights;

    public SparseModel(int[] sizes, int[][] tuples, double[] weights) {
        if (tuples.length != weights.length) {
            throw new IllegalArgumentException(
                    "There are " + tuples.length + " tuples and " + weights.length + " weights; give one weight each.");
        }
        ValueRange.of(weights, "weights");
        this.sizes = sizes;
        this.weights = weights;
        this.index = new TupleIndex(tuples);
        if (index.firstRepeat() >= 0) {
            throw new IllegalArgumentException(
                    "The tuple " + Arrays.toString(tuples[index.firstRepeat()]) + " is listed twice; list it once.");
        }
    }

    @Override
    public int[] sizes() {
        return sizes;
    }

    public int[][] tuples() {
        return index.tuples();
    }

    public boolean skips() {
        for (int[] tuple : tuples()) {
            for (int item : tuple) {
                if (item < 0) {
                    return true;
                }
            }
        }
        return false;
    }

    public double weightAt(int place) {
        return weights[place];
    }

    @Override
    public double weight(int[] tuple) {
        int place = index.find(tuple);
        return place < 0 ? Double.POSITIVE_INFINITY : weights[place];
    }
}
