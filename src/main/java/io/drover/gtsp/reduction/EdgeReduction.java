package io.drover.gtsp.reduction;

import io.drover.gtsp.model.Problem;
import java.util.BitSet;
import java.util.function.BooleanSupplier;

/**
 * Finds the arcs for which another vertex at one end is always better, and through them more vertices that are not
 * needed. It costs several times as much as {@link VertexReduction}, and works on a tabulated problem.
 */
public final class EdgeReduction {
    private final Problem problem;
    private final BitSet redundant;

    private EdgeReduction(Problem problem) {
        this.problem = problem;
        this.redundant = new BitSet(problem.vertexCount() * problem.vertexCount());
    }

    /** Examines the arcs at every vertex. A stop only leaves more of them in. */
    public static EdgeReduction of(Problem problem, BooleanSupplier stop) {
        EdgeReduction reduction = new EdgeReduction(problem);
        Dominance dominance = new Dominance(problem);
        for (int vertex = 0; vertex < problem.vertexCount() && !stop.getAsBoolean(); vertex++) {
            int examined = vertex;
            if (dominance.covers(vertex)) {
                dominance.examine(vertex, from -> reduction.keeps(from, examined), to -> reduction.keeps(examined, to));
                dominance.forEachUnwitnessed(false, from -> reduction.redundant.set(reduction.slot(from, examined)));
                dominance.forEachUnwitnessed(true, to -> reduction.redundant.set(reduction.slot(examined, to)));
            }
        }
        return reduction;
    }

    /** Whether the arc may be in the optimal tours that the reduction preserves. */
    public boolean keeps(int from, int to) {
        return !redundant.get(slot(from, to));
    }

    /** As {@link VertexReduction#neededVertices}, with only the kept arcs as a way in or out. */
    public boolean[] neededVertices(BooleanSupplier stop) {
        return VertexReduction.neededVertices(problem, this::keeps, stop);
    }

    private int slot(int from, int to) {
        return from * problem.vertexCount() + to;
    }
}
