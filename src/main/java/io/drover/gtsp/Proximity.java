package io.drover.gtsp;

import java.util.function.IntPredicate;

/** Finds the vertices near a vertex. Any number of threads may ask at once. */
@FunctionalInterface
public interface Proximity {
    /**
     * Lists the nearest vertices, nearest first, leaving out the vertex itself and those behind a forbidden arc.
     *
     * <p>The answer only guides the search. It may be approximate or short, provided that it is repeatable.
     *
     * @param outgoing whether to go by the arcs that leave the vertex, or by those that enter it
     * @param count the most vertices to list
     * @param wanted the vertices that may be listed
     */
    int[] nearest(int vertex, boolean outgoing, int count, IntPredicate wanted);
}
