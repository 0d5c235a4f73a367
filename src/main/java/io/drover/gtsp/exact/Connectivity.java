package io.drover.gtsp.exact;

import io.drover.gtsp.model.ClusterSet;
import io.drover.gtsp.model.Problem;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Proves that there is no tour when allowed arcs do not lead from every cluster to every other. */
public final class Connectivity {
    private Connectivity() {}

    /** Says which cluster is cut off, if one is and that is found before the search stops. */
    public static Optional<String> obstacle(Problem problem, BooleanSupplier stop) {
        return obstacle(problem, true, stop).or(() -> obstacle(problem, false, stop));
    }

    private static Optional<String> obstacle(Problem problem, boolean outgoing, BooleanSupplier stop) {
        int count = problem.clusterCount();
        ClusterSet reached = new ClusterSet(count);
        reached.add(0);
        for (int index = 0; index < reached.size() && reached.size() < count; index++) {
            if (stop.getAsBoolean()) {
                return Optional.empty();
            }
            for (int cluster = 0; cluster < count; cluster++) {
                if (!reached.contains(cluster) && adjoin(problem, reached.get(index), cluster, outgoing)) {
                    reached.add(cluster);
                }
            }
        }
        for (int cluster = 0; cluster < count; cluster++) {
            if (!reached.contains(cluster)) {
                return Optional.of("No path of allowed arcs leads from cluster " + (outgoing ? 0 : cluster)
                        + " to cluster " + (outgoing ? cluster : 0) + ".");
            }
        }
        return Optional.empty();
    }

    private static boolean adjoin(Problem problem, int cluster, int other, boolean outgoing) {
        for (int from = problem.start(cluster); from < problem.end(cluster); from++) {
            for (int to = problem.start(other); to < problem.end(other); to++) {
                if (Problem.allowed(problem.cost(from, to, outgoing))) {
                    return true;
                }
            }
        }
        return false;
    }
}
