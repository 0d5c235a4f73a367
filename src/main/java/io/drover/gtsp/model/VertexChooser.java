package io.drover.gtsp.model;

import io.drover.gtsp.kernel.MinPlus;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Cluster optimisation: the best vertices for a fixed order of clusters, as a shortest path through their layers. Only
 * a beam of each large layer is extended, so that a step is linear in the size of the cluster. For one thread.
 */
public final class VertexChooser {
    /** A beam that holds the whole of a typical cluster, which makes the choice exact. */
    public static final int NARROW_BEAM = 8;

    public static final int WIDE_BEAM = 128;

    private static final int ARCS_BETWEEN_STOP_CHECKS = 50_000;

    private final Problem problem;
    private final BooleanSupplier stop;
    private final @Nullable BlockCache blocks;
    private final double[] labels;
    private final int[] layerOffsets;
    private final int[] sources = new int[WIDE_BEAM];
    private final int[] rows = new int[WIDE_BEAM];
    private final double[] sourceLabels = new double[WIDE_BEAM];
    private final double[] promise = new double[WIDE_BEAM];
    private long arcsSinceStopCheck;

    public VertexChooser(Problem problem, BooleanSupplier stop) {
        this(
                problem,
                stop,
                problem.tabulated() || problem.expensive() || !problem.hasChoices() ? null : new BlockCache(problem));
    }

    private VertexChooser(Problem problem, BooleanSupplier stop, @Nullable BlockCache blocks) {
        this.problem = problem;
        this.stop = stop;
        this.blocks = blocks;
        this.labels = new double[problem.vertexCount() + MinPlus.LANES];
        this.layerOffsets = new int[problem.clusterCount() + 1];
    }

    /** One that keeps no costs, since it will not meet a pair of clusters twice. */
    public static VertexChooser forOnePass(Problem problem, BooleanSupplier stop) {
        return new VertexChooser(problem, stop, null);
    }

    /**
     * Re-chooses the vertices between the two ends of a path, if that makes it cheaper.
     *
     * @param path vertices of distinct clusters, except that the two ends may be one vertex
     * @return the change in cost: negative, or 0 with the path untouched
     */
    public double improve(int[] path, int length, int beam) {
        if (length < 3) {
            return 0;
        }
        double before = cost(path, length);
        // An arc dearer than this is of no use, which spares most expensive costs.
        double limit = problem.expensive() ? 2 * dearestArc(path, length) : Double.POSITIVE_INFINITY;
        sources[0] = path[0];
        sourceLabels[0] = 0;
        int count = 1;
        int offset = 0;
        for (int layer = 1; layer < length - 1; layer++) {
            int cluster = problem.clusterOf(path[layer]);
            layerOffsets[layer] = offset;
            label(cluster, count, offset, limit);
            if (stopAfter((long) count * problem.size(cluster))) {
                return 0;
            }
            count = chooseSources(cluster, offset, path[layer + 1], beam, limit);
            offset += problem.size(cluster);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int source = 0; source < count; source++) {
            double total = sourceLabels[source] + problem.costIfBelow(sources[source], path[length - 1], limit);
            least = Math.min(least, total);
        }
        if (!Problem.improves(least, before)) {
            return 0;
        }
        for (int layer = length - 2; layer > 0; layer--) {
            path[layer] = predecessor(problem.clusterOf(path[layer]), layerOffsets[layer], path[layer + 1], limit);
        }
        return cost(path, length) - before;
    }

    /** A copy of a closed tour with its vertices re-chosen, all but the first. */
    public int[] improveTour(int[] tour, int beam) {
        int[] closed = Arrays.copyOf(tour, tour.length + 1);
        closed[tour.length] = tour[0];
        improve(closed, closed.length, beam);
        return Arrays.copyOf(closed, tour.length);
    }

    private void label(int cluster, int count, int offset, double limit) {
        int start = problem.start(cluster);
        int size = problem.size(cluster);
        if (problem.tabulated()) {
            for (int source = 0; source < count; source++) {
                rows[source] = sources[source] * problem.vertexCount() + start;
            }
            MinPlus.fastest().product(sourceLabels, rows, count, problem.table(), size, labels, offset);
            return;
        }
        int previous = problem.clusterOf(sources[0]);
        if (blocks != null && count > 1 && (long) problem.size(previous) * size <= BlockCache.LARGEST_BLOCK) {
            int block = blocks.block(previous, cluster);
            for (int source = 0; source < count; source++) {
                rows[source] = block + (sources[source] - problem.start(previous)) * size;
            }
            MinPlus.fastest().product(sourceLabels, rows, count, blocks.entries(), size, labels, offset);
            return;
        }
        Arrays.fill(labels, offset, offset + size, Double.POSITIVE_INFINITY);
        for (int source = 0; source < count; source++) {
            for (int member = 0; member < size; member++) {
                double label = sourceLabels[source] + problem.costIfBelow(sources[source], start + member, limit);
                labels[offset + member] = Math.min(labels[offset + member], label);
            }
        }
    }

    /** Keeps the vertices that lead most cheaply to the next layer's present vertex. */
    private int chooseSources(int cluster, int offset, int next, int beam, double limit) {
        int start = problem.start(cluster);
        int size = problem.size(cluster);
        int count = 0;
        if (size <= beam) {
            for (; count < size; count++) {
                sources[count] = start + count;
            }
        } else {
            for (int member = 0; member < size; member++) {
                double total = labels[offset + member] + problem.costIfBelow(start + member, next, limit);
                if (count < beam || total < promise[count - 1]) {
                    int slot = count < beam ? count++ : count - 1;
                    for (; slot > 0 && promise[slot - 1] > total; slot--) {
                        promise[slot] = promise[slot - 1];
                        sources[slot] = sources[slot - 1];
                    }
                    promise[slot] = total;
                    sources[slot] = start + member;
                }
            }
        }
        for (int source = 0; source < count; source++) {
            sourceLabels[source] = labels[offset + sources[source] - start];
        }
        return count;
    }

    /** Finding the way back afresh keeps the forward pass free of branches, and most passes need no way back. */
    private int predecessor(int cluster, int offset, int next, double limit) {
        int start = problem.start(cluster);
        int best = start;
        double least = Double.POSITIVE_INFINITY;
        for (int vertex = start; vertex < problem.end(cluster); vertex++) {
            double total = labels[offset + vertex - start] + problem.costIfBelow(vertex, next, limit);
            if (total < least) {
                least = total;
                best = vertex;
            }
        }
        return best;
    }

    private boolean stopAfter(long arcs) {
        arcsSinceStopCheck += arcs;
        if (arcsSinceStopCheck < ARCS_BETWEEN_STOP_CHECKS && !problem.expensive()) {
            return false;
        }
        arcsSinceStopCheck = 0;
        return stop.getAsBoolean();
    }

    private double cost(int[] path, int length) {
        double total = 0;
        for (int index = 1; index < length; index++) {
            total += problem.cost(path[index - 1], path[index]);
        }
        return total;
    }

    private double dearestArc(int[] path, int length) {
        double dearest = 0;
        for (int index = 1; index < length; index++) {
            dearest = Math.max(dearest, problem.cost(path[index - 1], path[index]));
        }
        return dearest;
    }
}
