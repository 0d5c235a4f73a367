package io.drover.gtsp.model;

import java.util.stream.IntStream;

/** The connected parts of a growing forest. */
public final class Components {
    private final int[] parents;

    public Components(int count) {
        parents = IntStream.range(0, count).toArray();
    }

    public boolean joins(int one, int other) {
        return root(one) == root(other);
    }

    public void join(int one, int other) {
        int root = root(one);
        parents[root] = root(other);
    }

    private int root(int member) {
        int node = member;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }
}
