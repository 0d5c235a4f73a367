package io.drover.assignment.local;

import io.drover.assignment.model.DenseModel;
import io.drover.assignment.model.WeightModel;

/** What a {@link LocalSearch} is made of: a dimensionwise and a vectorwise search, either of which may be absent. */
public record Neighbourhoods(Across across, Within within) {
    /** The dimensionwise searches, by the sets of dimensions that they move. */
    public enum Across {
        NONE,
        ONE_DV,
        TWO_DV,
        SDV
    }

    /** The vectorwise searches. */
    public enum Within {
        NONE,
        TWO_OPT,
        THREE_OPT,
        V_OPT;

        /** The thesis's choice: v-opt pays only where the weights are independent of each other. */
        public static Within suiting(WeightModel model) {
            return model instanceof DenseModel ? V_OPT : NONE;
        }
    }
}
