package io.drover.search;

/** What a search established about its instance. */
public enum Verdict {
    /** A solution, and a proof that none is better. */
    OPTIMAL,
    /** A solution. */
    FEASIBLE,
    /** A proof that there is no solution. */
    INFEASIBLE,
    /** Neither a solution nor a proof that there is none. */
    NO_SOLUTION
}
