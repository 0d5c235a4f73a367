package io.drover.assignment;

/** The ways to solve an instance. Two dimensions are solved exactly by either. */
public enum Algorithm {
    /** Shares the work between the memetic algorithm, searches among tuples of low reduced cost, and proofs. */
    AUTO,
    /** Karapetyan and Gutin's memetic algorithm alone. It does not take sparse weights. */
    THESIS_MEMETIC
}
