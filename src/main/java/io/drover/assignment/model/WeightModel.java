package io.drover.assignment.model;

/** The weights as the user gave them. Positive infinity forbids a tuple, whatever the sense. */
public sealed interface WeightModel permits GridModel, SparseModel {
    int[] sizes();

    double weight(int[] tuple);
}
