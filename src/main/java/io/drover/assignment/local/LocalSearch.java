package io.drover.assignment.local;

import io.drover.assignment.model.DenseModel;
import io.drover.assignment.model.Split;
import io.drover.assignment.run.Meter;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Dimensionwise moves until none gains (the thesis's sDV), alternating with v-opt where the weights are independent of
 * each other (sDVv). An instance is scratch space for one thread.
 */
public final class LocalSearch {
    private final Landscape landscape;
    private final List<Split> splits;
    private final Dimensionwise dimensionwise;
    private final @Nullable VariableDepth variableDepth;

    public LocalSearch(Landscape landscape, Meter meter) {
        this.landscape = landscape;
        this.splits = Splits.of(landscape.problem().dimensions());
        this.dimensionwise = new Dimensionwise(landscape, meter);
        this.variableDepth =
                landscape.problem().model() instanceof DenseModel ? new VariableDepth(landscape, splits) : null;
    }

    /** Takes the arrangement to a local optimum and returns it, with its value. */
    public Arrangement improve(Arrangement arrangement, Meter meter) {
        descend(arrangement, meter, () -> true);
        boolean gaining = true;
        while (gaining) {
            gaining = sweepChains(arrangement, meter) && descend(arrangement, meter, () -> true);
        }
        return landscape.evaluate(arrangement);
    }

    /** Makes dimensionwise moves alone, asking after each whether to go on, and says whether there was one. */
    public boolean descend(Arrangement arrangement, Meter meter, BooleanSupplier goOn) {
        boolean improved = false;
        int untried = splits.size();
        for (int next = 0; untried > 0; next = (next + 1) % splits.size()) {
            if (dimensionwise.improve(arrangement, splits.get(next), meter)) {
                improved = true;
                untried = goOn.getAsBoolean() ? splits.size() : 0;
            }
            untried--;
        }
        return improved;
    }

    private boolean sweepChains(Arrangement arrangement, Meter meter) {
        boolean improved = false;
        while (variableDepth != null && variableDepth.improve(arrangement, meter)) {
            improved = true;
        }
        return improved;
    }
}
