package io.drover.cli;

import io.drover.contract.Status;
import java.util.List;

/** The exit codes of every command. */
public final class ExitCode {
    public static final int OK = 0;
    public static final int FAILURE = 1;
    public static final int BAD_INPUT = 2;
    public static final int NO_SOLUTION = 3;

    private static final List<Integer> BEST_FIRST = List.of(OK, NO_SOLUTION, BAD_INPUT, FAILURE);

    private ExitCode() {}

    public static int of(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE, VALID -> OK;
            case INFEASIBLE, NO_SOLUTION -> NO_SOLUTION;
            case INVALID -> BAD_INPUT;
            case FAILED, UNKNOWN -> FAILURE;
        };
    }

    /** The code for two jobs together. */
    public static int worse(int one, int other) {
        return BEST_FIRST.indexOf(one) >= BEST_FIRST.indexOf(other) ? one : other;
    }
}
