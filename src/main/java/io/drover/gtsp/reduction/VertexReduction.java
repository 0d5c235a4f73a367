package io.drover.gtsp.reduction;

import io.drover.gtsp.model.ArcFilter;
import io.drover.gtsp.model.Problem;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Finds the vertices that are never their cluster's best choice, whatever comes before and after. */
public final class VertexReduction {
    private VertexReduction() {}

    /**
     * Marks vertices among which an optimal tour lies, at least one of each cluster. A stop only leaves more marked.
     */
    public static boolean[] neededVertices(Problem problem, BooleanSupplier stop) {
        return neededVertices(problem, (from, to) -> true, stop);
    }

    static boolean[] neededVertices(Problem problem, ArcFilter arcs, BooleanSupplier stop) {
        boolean[] needed = new boolean[problem.vertexCount()];
        Arrays.fill(needed, true);
        Dominance dominance = new Dominance(problem);
        for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
            int left = problem.size(cluster);
            for (int vertex = problem.start(cluster); vertex < problem.end(cluster); vertex++) {
                int examined = vertex;
                if (left > 1 && dominance.covers(vertex) && !stop.getAsBoolean()) {
                    dominance.examine(
                            vertex,
                            from -> needed[from] && arcs.keeps(from, examined),
                            to -> needed[to] && arcs.keeps(examined, to));
                    needed[vertex] = dominance.hasWitness();
                    left -= needed[vertex] ? 0 : 1;
                }
            }
        }
        return needed;
    }
}
