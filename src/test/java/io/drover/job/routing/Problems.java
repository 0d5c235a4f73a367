package io.drover.job.routing;

import io.drover.contract.Arc;
import io.drover.contract.Graph;
import io.drover.contract.GtspProblem;
import io.drover.contract.PointMetric;
import io.drover.contract.Points;
import io.drover.contract.TourShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Requests for tests. Each has a cluster for every vertex until it is given others. */
final class Problems {
    static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    private Problems() {}

    static GtspProblem.Builder matrix(double[]... rows) {
        return GtspProblem.newBuilder().setMatrix(lists(rows)).setClusters(singletons(rows.length));
    }

    static GtspProblem.Builder points(PointMetric metric, double[]... points) {
        return GtspProblem.newBuilder()
                .setPoints(new Points(metric, lists(points)))
                .setClusters(singletons(points.length));
    }

    static GtspProblem.Builder line(double... places) {
        return points(
                PointMetric.EUCLIDEAN,
                Arrays.stream(places).mapToObj(x -> new double[] {x, 0}).toArray(double[][]::new));
    }

    /** An edge is from, to and cost, with a fourth value if it is two-way. */
    static GtspProblem.Builder graph(int nodeCount, double[]... edges) {
        Graph graph = new Graph(
                nodeCount,
                Arrays.stream(edges).map(edge -> (int) edge[0]).toList(),
                Arrays.stream(edges).map(edge -> (int) edge[1]).toList(),
                Arrays.stream(edges).map(edge -> edge[2]).toList(),
                Arrays.stream(edges).map(edge -> edge.length > 3).toList());
        return GtspProblem.newBuilder().setGraph(graph).setClusters(singletons(Math.min(nodeCount, 100)));
    }

    static double[] of(double... values) {
        return values;
    }

    static List<List<Integer>> singletons(int count) {
        return IntStream.range(0, count).mapToObj(List::of).toList();
    }

    private static List<List<Double>> lists(double[][] rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }

    /** Gives the costs random clusters and a random choice of every option. */
    static GtspProblem withRandomOptions(GtspProblem.Builder problem, int size, Random random) {
        int clusterCount = 1 + random.nextInt(Math.min(size, 5));
        boolean overlapping = random.nextBoolean();
        List<List<Integer>> clusters = new ArrayList<>();
        for (int cluster = 0; cluster < clusterCount; cluster++) {
            int own = cluster;
            clusters.add(
                    overlapping
                            ? random.ints(1 + random.nextInt(3), 0, size)
                                    .distinct()
                                    .boxed()
                                    .toList()
                            : IntStream.range(0, size)
                                    .filter(vertex ->
                                            vertex == own || (vertex % clusterCount == own && random.nextBoolean()))
                                    .boxed()
                                    .toList());
        }
        List<Arc> forbidden = new ArrayList<>();
        boolean mirrored = random.nextBoolean();
        for (int left = random.nextBoolean() ? 0 : random.nextInt(size * size / 2 + 1); left > 0; left--) {
            Arc arc = new Arc(random.nextInt(size), random.nextInt(size));
            forbidden.add(arc);
            forbidden.add(mirrored ? new Arc(arc.getTo(), arc.getFrom()) : arc);
        }
        boolean open = random.nextInt(3) > 0;
        return problem.setClusters(clusters)
                .setForbiddenArcs(forbidden)
                .setShape(open ? TourShape.OPEN_PATH : TourShape.CLOSED_TOUR)
                .setStart(random.nextBoolean() ? random.nextInt(size) : null)
                .setEnd(open && random.nextBoolean() ? random.nextInt(size) : null)
                .build();
    }
}
