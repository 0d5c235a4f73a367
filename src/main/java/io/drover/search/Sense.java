package io.drover.search;

/** The direction of the objective. Solvers always minimise; a maximising problem hands them negated weights. */
public enum Sense {
    MINIMISE,
    MAXIMISE;

    /** Converts a value of the user's objective to the minimised one, or back: the conversion is its own inverse. */
    public double convert(double value) {
        // Subtracting from zero, unlike negation, never yields -0.0.
        return this == MINIMISE ? value : 0.0 - value;
    }
}
