package io.drover.gtsp.papers.lk;

import io.drover.gtsp.papers.parts.Cycle;
import java.util.Arrays;

/**
 * A path weighs as much as the shortest way through its clusters, so its vertices only name them. One pass from each
 * end prices every step. The pass along the tail keeps paths from the smallest cluster met so far, the support, instead
 * of from every vertex of the last.
 */
final class ExactVariation extends Variation {
    /** By vertex: the shortest way to it from the path's first cluster. */
    private final double[] head;

    private final double[] savings;
    private final double[] joined;
    private final int width;

    /** By vertex of the last cluster, and of the support. */
    private double[] toSupport;

    /** By vertex of the support, and of the cluster that the reversed tail has reached. */
    private double[] fromSupport;

    private double[] spare;
    private final double[] shortestFromSupport;
    private int supports;

    ExactVariation(Cycle cycle) {
        super(cycle);
        this.width = table.largestCluster();
        this.head = new double[table.vertexCount()];
        this.savings = new double[cycle.size()];
        this.joined = new double[width];
        this.shortestFromSupport = new double[width];
        this.toSupport = new double[width * width];
        this.fromSupport = new double[width * width];
        this.spare = new double[width * width];
    }

    static double estimateBytes(int largestCluster) {
        return 3.0 * Double.BYTES * largestCluster * largestCluster;
    }

    @Override
    double length(int[] path) {
        int cluster = table.clusterOf(path[0]);
        Arrays.fill(head, table.start(cluster), table.end(cluster), 0);
        double length = 0;
        for (int position = 1; position <= last; position++) {
            int next = table.clusterOf(path[position]);
            length = table.extend(head, table.start(cluster), cluster, head, table.start(next), next, true);
            cycle.meter().add((long) table.size(cluster) * table.size(next));
            cluster = next;
        }
        return length;
    }

    @Override
    void survey(int[] path) {
        double length = length(path);
        int end = table.clusterOf(path[last]);
        supports = table.size(end);
        identity(toSupport);
        identity(fromSupport);
        for (int cut = last - 2; cut > 0; cut--) {
            int reached = table.clusterOf(path[cut + 1]);
            lengthenTail(table.clusterOf(path[cut + 2]), reached);
            int cluster = table.clusterOf(path[cut]);
            table.extend(head, table.start(cluster), cluster, joined, 0, end, true);
            double least = Double.POSITIVE_INFINITY;
            for (int member = 0; member < table.size(end); member++) {
                for (int support = 0; support < supports; support++) {
                    least = Math.min(
                            least, joined[member] + toSupport[member * width + support] + shortestFromSupport[support]);
                }
            }
            savings[cut] = length - least;
            if (table.size(reached) < supports) {
                supportOn(table.size(reached), table.size(end));
            }
        }
    }

    private void lengthenTail(int from, int to) {
        for (int support = 0; support < supports; support++) {
            shortestFromSupport[support] =
                    table.extend(fromSupport, support * width, from, spare, support * width, to, true);
            cycle.meter().add(2L * table.size(from) * table.size(to));
        }
        double[] lengthened = spare;
        spare = fromSupport;
        fromSupport = lengthened;
    }

    /** Makes the cluster that the tail has reached the support. */
    private void supportOn(int reachedSize, int endSize) {
        for (int member = 0; member < endSize; member++) {
            for (int reached = 0; reached < reachedSize; reached++) {
                double least = Double.POSITIVE_INFINITY;
                for (int support = 0; support < supports; support++) {
                    least = Math.min(
                            least, toSupport[member * width + support] + fromSupport[support * width + reached]);
                }
                spare[member * width + reached] = least;
            }
            cycle.meter().add((long) reachedSize * supports);
        }
        double[] folded = spare;
        spare = toSupport;
        toSupport = folded;
        supports = reachedSize;
        identity(fromSupport);
    }

    private void identity(double[] paths) {
        for (int support = 0; support < supports; support++) {
            Arrays.fill(paths, support * width, support * width + supports, Double.POSITIVE_INFINITY);
            paths[support * width + support] = 0;
        }
    }

    @Override
    double saving(int[] path, int cut, double needed) {
        return savings[cut];
    }

    @Override
    double removedEdge(int[] path, int cut) {
        return least(path[cut], path[cut + 1]);
    }

    @Override
    boolean closeUp(int[] path, double length, int[] tour) {
        if (length + least(path[last], path[0]) >= cycle.length()) {
            return false;
        }
        System.arraycopy(path, 0, tour, 0, path.length);
        cycle.optimiser().optimise(tour);
        return true;
    }
}
