package io.drover.search;

/** Why a search ended. */
public enum Stop {
    /** Optimality or infeasibility was proven. */
    PROVEN,
    /** The solver expects nothing from more time, without having a proof. */
    CONVERGED,
    TIME_LIMIT,
    IDLE_LIMIT,
    ITERATION_LIMIT,
    TARGET_COST,
    TARGET_GAP,
    CANCELLED
}
