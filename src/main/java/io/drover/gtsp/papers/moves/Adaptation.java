package io.drover.gtsp.papers.moves;

import io.drover.gtsp.papers.parts.CostTable;
import io.drover.gtsp.papers.parts.Cycle;

/**
 * How a TSP move becomes a GTSP move: which vertices are chosen afresh before a candidate is compared with the tour. A
 * neighbourhood attempts only moves whose new arcs' floors sum to less than their cuts' ceilings, which loses no gain.
 */
public abstract sealed class Adaptation permits BasicAdaptation, LocalAdaptation, GlobalAdaptation {
    /** The adaptations. */
    public enum Kind {
        /** No vertex. */
        BASIC,
        /** Those of the clusters that the move touches. */
        LOCAL,
        /** All of them. */
        GLOBAL;

        public Adaptation of(Cycle cycle) {
            return switch (this) {
                case BASIC -> new BasicAdaptation(cycle);
                case LOCAL -> new LocalAdaptation(cycle);
                case GLOBAL -> new GlobalAdaptation(cycle);
            };
        }

        public double estimateBytes(int vertexCount, int clusterCount) {
            return this == GLOBAL ? 2 * CostTable.estimateBytes(vertexCount, clusterCount) : 0;
        }
    }

    final Cycle cycle;
    final CostTable table;
    final int[] candidate;

    Adaptation(Cycle cycle) {
        this.cycle = cycle;
        this.table = cycle.table();
        this.candidate = new int[cycle.size()];
    }

    /** At most the weight of a new arc between the clusters at two positions. */
    double floor(int from, int to) {
        return table.least(cycle.cluster(from), cycle.cluster(to));
    }

    /**
     * At least what is saved by cutting the arc that leaves a position.
     *
     * @param touchesEnds as for a {@link Move}
     */
    abstract double ceiling(int position, boolean touchesEnds);

    /** Makes the move if it gains, and says whether it did. */
    abstract boolean attempt(Move move);
}
