package io.drover.assignment.model;

import java.util.stream.IntStream;

/** The weights as the user gave them. Positive infinity forbids a tuple, whatever the sense. */
public sealed interface WeightModel permits GridModel, SparseModel {
    int[] sizes();

    double weight(int[] tuple);

    /** The number of ways to take an item of each dimension. */
    default double combinations() {
        return IntStream.of(sizes()).asDoubleStream().reduce(1, (left, right) -> left * right);
    }
}
