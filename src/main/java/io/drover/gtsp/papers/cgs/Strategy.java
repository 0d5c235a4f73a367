package io.drover.gtsp.papers.cgs;

import io.drover.gtsp.papers.parts.Cycle;
import org.jspecify.annotations.Nullable;

/** The order of clusters that a consultant advertises, with the weight of its best tour. Immutable. */
final class Strategy {
    private final int[] next;
    private final int[] previous;

    /** By the cluster that an arc leaves: how many of the strategies before this one had it too, in a row. */
    private final int[] strengths;

    private final double length;

    /** Takes a tour's order, and its strengths from the strategy that it replaces. */
    Strategy(Cycle cycle, @Nullable Strategy replaced) {
        int size = cycle.size();
        this.next = new int[size];
        this.previous = new int[size];
        this.strengths = new int[size];
        this.length = cycle.length();
        for (int position = 0; position < size; position++) {
            int from = cycle.cluster(position);
            int to = cycle.cluster(position + 1);
            next[from] = to;
            previous[to] = from;
            if (replaced != null
                    && (replaced.next[from] == to || (cycle.table().symmetric() && replaced.previous[from] == to))) {
                strengths[from] = replaced.strength(from, to) + 1;
            }
        }
    }

    int next(int cluster) {
        return next[cluster];
    }

    int previous(int cluster) {
        return previous[cluster];
    }

    /** Of the arc between a cluster and one of its two neighbours. */
    int strength(int cluster, int neighbour) {
        return strengths[next[cluster] == neighbour ? cluster : neighbour];
    }

    double length() {
        return length;
    }
}
