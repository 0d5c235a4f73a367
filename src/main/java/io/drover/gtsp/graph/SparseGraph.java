package io.drover.gtsp.graph;

import java.util.Arrays;

/** A directed graph whose nodes are numbered from 0 and whose edges cost 0 or more. Immutable. */
public final class SparseGraph {
    private final Adjacency forward;
    private final Adjacency backward;

    private SparseGraph(Builder edges) {
        forward = Adjacency.of(edges.nodeCount, edges.count, edges.tails, edges.heads, edges.costs);
        Adjacency reversed = edges.allTwoWay
                ? forward
                : Adjacency.of(edges.nodeCount, edges.count, edges.heads, edges.tails, edges.costs);
        backward = edges.allTwoWay || mirrors(forward, reversed) ? forward : reversed;
    }

    public static Builder withNodes(int nodeCount) {
        return new Builder(nodeCount);
    }

    /** Whether every edge has a reverse that costs no more, which makes every distance the same in both directions. */
    private static boolean mirrors(Adjacency leaving, Adjacency entering) {
        double[] cheapestFrom = new double[leaving.nodeCount()];
        Arrays.fill(cheapestFrom, Double.POSITIVE_INFINITY);
        for (int node = 0; node < leaving.nodeCount(); node++) {
            for (int edge = entering.firstEdge[node]; edge < entering.firstEdge[node + 1]; edge++) {
                cheapestFrom[entering.heads[edge]] = Math.min(cheapestFrom[entering.heads[edge]], entering.costs[edge]);
            }
            for (int edge = leaving.firstEdge[node]; edge < leaving.firstEdge[node + 1]; edge++) {
                if (cheapestFrom[leaving.heads[edge]] > leaving.costs[edge]) {
                    return false;
                }
            }
            for (int edge = entering.firstEdge[node]; edge < entering.firstEdge[node + 1]; edge++) {
                cheapestFrom[entering.heads[edge]] = Double.POSITIVE_INFINITY;
            }
        }
        return true;
    }

    public int nodeCount() {
        return forward.nodeCount();
    }

    /** The number of edges, a two-way one counting twice. */
    public int edgeCount() {
        return forward.heads.length;
    }

    boolean symmetric() {
        return forward == backward;
    }

    /** The edges as they run, or all of them reversed. */
    Adjacency edges(boolean forwards) {
        return forwards ? forward : backward;
    }

    /** Collects edges. Parallel edges and loops are allowed; one that costs infinity is closed. */
    public static final class Builder {
        private final int nodeCount;
        private int[] tails = new int[16];
        private int[] heads = new int[16];
        private double[] costs = new double[16];
        private int count;
        private boolean allTwoWay = true;

        private Builder(int nodeCount) {
            if (nodeCount < 1) {
                throw new IllegalArgumentException("The graph has " + nodeCount + " nodes; give it at least one.");
            }
            this.nodeCount = nodeCount;
        }

        public Builder oneWay(int from, int to, double cost) {
            allTwoWay = false;
            return add(from, to, cost);
        }

        public Builder twoWay(int from, int to, double cost) {
            return add(from, to, cost).add(to, from, cost);
        }

        private Builder add(int from, int to, double cost) {
            if (Math.min(from, to) < 0 || Math.max(from, to) >= nodeCount || Double.isNaN(cost) || cost < 0) {
                throw new IllegalArgumentException("There is an edge from " + from + " to " + to + " at cost " + cost
                        + "; give nodes from 0 to " + (nodeCount - 1) + " and a cost of 0 or more.");
            }
            if (from != to && cost != Double.POSITIVE_INFINITY) {
                if (count == tails.length) {
                    tails = Arrays.copyOf(tails, count + count / 2);
                    heads = Arrays.copyOf(heads, tails.length);
                    costs = Arrays.copyOf(costs, tails.length);
                }
                tails[count] = from;
                heads[count] = to;
                costs[count++] = cost;
            }
            return this;
        }

        public SparseGraph build() {
            return new SparseGraph(this);
        }
    }
}
