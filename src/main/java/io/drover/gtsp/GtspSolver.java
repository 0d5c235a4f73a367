package io.drover.gtsp;

import io.drover.search.Outcome;
import io.drover.search.Search;

/** Finds a cheapest closed tour through one vertex of each cluster. */
public final class GtspSolver {
    private GtspSolver() {}

    /** Solves until a stop rule holds. */
    public static Outcome<Tour> solve(GtspInstance instance, Search<Tour> search) {
        int[] path = new int[instance.clusterCount()];
        extend(instance, search, path, new boolean[path.length], 0);
        if (!search.shouldStop()) {
            if (search.bestCost() == Double.POSITIVE_INFINITY) {
                return search.finishInfeasible("No tour avoids the forbidden arcs.");
            }
            search.proveBound(search.bestCost());
        }
        return search.finish();
    }

    /** Solves from a known tour. The result is never worse than it. */
    public static Outcome<Tour> solve(GtspInstance instance, Search<Tour> search, Tour warmStart) {
        instance.requireVisitsEveryCluster(warmStart);
        search.offer(warmStart.cost(instance.costs()), () -> warmStart);
        return solve(instance, search);
    }

    /** An upper estimate of the heap that a solve takes, beyond the instance itself. */
    public static long estimateBytes(int vertexCount, int clusterCount, int threads) {
        return (64L << 20) + 600L * vertexCount + 400L * clusterCount * threads;
    }

    private static void extend(GtspInstance instance, Search<Tour> search, int[] path, boolean[] used, int depth) {
        if (depth == path.length) {
            Tour tour = new Tour(path);
            search.offer(tour.cost(instance.costs()), () -> tour);
            return;
        }
        for (int cluster = 0; cluster < (depth == 0 ? 1 : path.length); cluster++) {
            if (!used[cluster]) {
                used[cluster] = true;
                for (int vertex : instance.cluster(cluster)) {
                    path[depth] = vertex;
                    if (!search.shouldStop() || (vertex == instance.cluster(cluster)[0] && cluster == depth)) {
                        extend(instance, search, path, used, depth + 1);
                    }
                }
                used[cluster] = false;
            }
        }
    }
}
