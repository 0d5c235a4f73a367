package io.drover.gtsp;

/**
 * The costs of the arcs between vertices numbered from 0. Any number of threads may call an implementation, and the
 * same question must always get the same answer.
 */
public interface Costs {
    int vertexCount();

    /** A finite cost of any sign, or positive infinity for a forbidden arc. The solver never asks for a loop. */
    double cost(int from, int to);

    /** Whether every arc costs the same as its reverse. */
    boolean symmetric();

    /**
     * Whether a cost may take far longer than arithmetic, as a search in a graph does. The solver then never tabulates
     * a large instance, and consults {@link #lowerBound} before it asks for the cost of a long arc.
     */
    default boolean expensive() {
        return false;
    }

    /** At most {@link #cost}, and cheap. The closer it is, the fewer costs are asked for. */
    default double lowerBound(int from, int to) {
        return Double.NEGATIVE_INFINITY;
    }

    /** An index of nearby vertices, made at most once per solve. The default scans every vertex for each question. */
    default Proximity proximity() {
        return new ScanProximity(this);
    }
}
