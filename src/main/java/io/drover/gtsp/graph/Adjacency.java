package io.drover.gtsp.graph;

/** The edges that leave each node, in compressed rows: those of a node run from its first to the next node's first. */
final class Adjacency {
    final int[] firstEdge;
    final int[] heads;
    final double[] costs;

    private Adjacency(int[] firstEdge, int[] heads, double[] costs) {
        this.firstEdge = firstEdge;
        this.heads = heads;
        this.costs = costs;
    }

    /** Sorts the first {@code edgeCount} edges by their tails. */
    static Adjacency of(int nodeCount, int edgeCount, int[] tails, int[] heads, double[] costs) {
        Adjacency sorted = new Adjacency(new int[nodeCount + 1], new int[edgeCount], new double[edgeCount]);
        for (int edge = 0; edge < edgeCount; edge++) {
            sorted.firstEdge[tails[edge]]++;
        }
        for (int node = 0; node < nodeCount; node++) {
            sorted.firstEdge[node + 1] += sorted.firstEdge[node];
        }
        for (int edge = edgeCount - 1; edge >= 0; edge--) {
            int slot = --sorted.firstEdge[tails[edge]];
            sorted.heads[slot] = heads[edge];
            sorted.costs[slot] = costs[edge];
        }
        return sorted;
    }

    int nodeCount() {
        return firstEdge.length - 1;
    }

    /** The same edges, each costing the whole number of units that fit into its cost. */
    Adjacency inUnitsOf(double unit) {
        double[] units = new double[costs.length];
        for (int edge = 0; edge < units.length; edge++) {
            units[edge] = Math.min(Integer.MAX_VALUE, Math.floor(costs[edge] / unit));
        }
        return new Adjacency(firstEdge, heads, units);
    }
}
