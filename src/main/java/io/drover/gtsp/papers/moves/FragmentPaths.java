package io.drover.gtsp.papers.moves;

import io.drover.gtsp.papers.parts.CostTable;
import io.drover.gtsp.papers.parts.Cycle;
import java.util.Arrays;

/**
 * The shortest paths through the fragments of a tour, between any vertices of their end clusters. The fragments that
 * begin at one position grow a cluster at a time as they are asked for, and are forgotten when the tour changes.
 */
final class FragmentPaths {
    private final Cycle cycle;
    private final CostTable table;
    private final boolean forward;

    /** A row for each vertex of a fragment's earlier end, a column for each of its later end. */
    private final double[] paths;

    /** By first position and number of arcs. */
    private final double[] lightest;

    private final int[] known;
    private long version = -1;

    /** The fragments are travelled in the tour's direction, or against it if not {@code forward}. */
    FragmentPaths(Cycle cycle, boolean forward) {
        this.cycle = cycle;
        this.table = cycle.table();
        this.forward = forward;
        this.paths = new double[table.vertexCount() * table.vertexCount()];
        this.lightest = new double[cycle.size() * cycle.size()];
        this.known = new int[cycle.size()];
        for (int vertex = 0; vertex < table.vertexCount(); vertex++) {
            int row = vertex * table.vertexCount();
            int cluster = table.clusterOf(vertex);
            Arrays.fill(paths, row + table.start(cluster), row + table.end(cluster), Double.POSITIVE_INFINITY);
            paths[row + vertex] = 0;
        }
    }

    /** Works out the paths of the fragment between two positions, and returns the weight of the lightest. */
    double prepare(int earlier, int later) {
        if (version != cycle.version()) {
            version = cycle.version();
            Arrays.fill(known, 0);
        }
        int first = earlier < cycle.size() ? earlier : earlier - cycle.size();
        while (known[first] < later - earlier) {
            grow(first);
        }
        return lightest[first * cycle.size() + later - earlier];
    }

    /** For vertices at the ends of a fragment that has been prepared. */
    double between(int earlierVertex, int laterVertex) {
        return paths[earlierVertex * table.vertexCount() + laterVertex];
    }

    private void grow(int first) {
        int origin = cycle.cluster(first);
        int last = cycle.cluster(first + known[first]);
        int next = cycle.cluster(first + ++known[first]);
        double least = Double.POSITIVE_INFINITY;
        for (int vertex = table.start(origin); vertex < table.end(origin); vertex++) {
            int row = vertex * table.vertexCount();
            least = Math.min(
                    least,
                    table.extend(paths, row + table.start(last), last, paths, row + table.start(next), next, forward));
            cycle.meter().add((long) table.size(last) * table.size(next));
        }
        lightest[first * cycle.size() + known[first]] = least;
    }
}
