package io.drover.gtsp;

import java.util.function.IntPredicate;

/** Finds near vertices by looking at all of them, which suits costs that are already a table. */
record ScanProximity(Costs costs) implements Proximity {
    @Override
    public int[] nearest(int vertex, boolean outgoing, int count, IntPredicate wanted) {
        Shortlist nearest = new Shortlist(count);
        for (int other = 0; other < costs.vertexCount(); other++) {
            if (other != vertex && wanted.test(other)) {
                nearest.offer(other, outgoing ? costs.cost(vertex, other) : costs.cost(other, vertex));
            }
        }
        return nearest.items();
    }
}
