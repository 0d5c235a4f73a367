package io.drover.testing;

import io.drover.contract.AssignmentProblem;
import io.drover.contract.GtspProblem;
import io.drover.contract.PointMetric;
import io.drover.contract.Points;
import io.drover.contract.SolveRequest;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Requests for tests. */
public final class Requests {
    /** The corner at (9, 9) is the dear choice of its cluster, so the best tour is the 3 by 4 rectangle. */
    public static final double RECTANGLE_COST = 14;

    /** The tuples (0, 1, 0) and (1, 0, 1). */
    public static final double CUBE_COST = 3;

    private Requests() {}

    public static SolveRequest rectangle(String jobId) {
        List<List<Double>> corners =
                List.of(List.of(0.0, 0.0), List.of(3.0, 4.0), List.of(3.0, 0.0), List.of(9.0, 9.0), List.of(0.0, 4.0));
        return tour(jobId, List.of(List.of(0), List.of(1), List.of(2), List.of(3, 4)), corners);
    }

    public static SolveRequest cube(String jobId) {
        return SolveRequest.newBuilder()
                .setJobId(jobId)
                .setAssignment(AssignmentProblem.newBuilder()
                        .setSizes(List.of(2, 2, 2))
                        .setDense(List.of(5.0, 6.0, 1.0, 7.0, 8.0, 2.0, 9.0, 4.0))
                        .build())
                .build();
    }

    /** Too large to converge within minutes: it improves for as long as it is allowed to. */
    public static SolveRequest lasting(String jobId, long timeLimitMillis) {
        SolveRequest request = scattered(jobId, 3000, 3);
        request.setTimeLimitMillis(timeLimitMillis);
        return request;
    }

    public static SolveRequest scattered(String jobId, int clusters, int clusterSize) {
        Random random = new Random(clusters);
        return tour(
                jobId,
                IntStream.range(0, clusters)
                        .mapToObj(cluster -> IntStream.range(cluster * clusterSize, (cluster + 1) * clusterSize)
                                .boxed()
                                .toList())
                        .toList(),
                Stream.generate(() -> List.of(1000 * random.nextDouble(), 1000 * random.nextDouble()))
                        .limit((long) clusters * clusterSize)
                        .toList());
    }

    private static SolveRequest tour(String jobId, List<List<Integer>> clusters, List<List<Double>> points) {
        return SolveRequest.newBuilder()
                .setJobId(jobId)
                .setGtsp(GtspProblem.newBuilder()
                        .setClusters(clusters)
                        .setPoints(new Points(PointMetric.EUCLIDEAN, points))
                        .build())
                .build();
    }
}
