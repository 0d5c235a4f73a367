package io.drover.worker;

import io.drover.contract.AssignmentProblem;
import io.drover.contract.Codec;
import io.drover.contract.GtspProblem;
import io.drover.contract.PointWeights;
import io.drover.contract.Points;
import io.drover.contract.RequestDigest;
import io.drover.contract.SolveRequest;
import io.drover.contract.SolveResult;
import io.drover.job.Job;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves a small job of each kind, so that the first real one does not spend its time limit loading and compiling. */
final class WarmUp {
    private static final int CLUSTERS = 40;
    private static final int CLUSTER_SIZE = 4;
    private static final int ITEMS = 30;
    private static final long MILLIS_EACH = 200;

    private final Random random = new Random(1);

    private WarmUp() {}

    static void run() {
        WarmUp jobs = new WarmUp();
        Codec codec = Codec.singleObject();
        for (SolveRequest.Builder job : List.of(
                SolveRequest.newBuilder().setGtsp(jobs.tour()),
                SolveRequest.newBuilder().setAssignment(jobs.assignment()))) {
            byte[] bytes = codec.encode(
                    "", job.setJobId("warm-up").setTimeLimitMillis(MILLIS_EACH).build());
            SolveRequest request = codec.decode(SolveRequest.class, bytes);
            RequestDigest.of(request);
            SolveResult result = Job.solve(request, progress -> codec.encode("", progress));
            codec.encode("", result);
            if (!result.getErrors().isEmpty()) {
                throw new IllegalStateException("The solvers fail on a job of their own: " + result.getErrors());
            }
        }
    }

    private GtspProblem tour() {
        return GtspProblem.newBuilder()
                .setClusters(IntStream.range(0, CLUSTERS)
                        .mapToObj(cluster -> IntStream.range(cluster * CLUSTER_SIZE, (cluster + 1) * CLUSTER_SIZE)
                                .boxed()
                                .toList())
                        .toList())
                .setPoints(Points.newBuilder()
                        .setCoordinates(points(CLUSTERS * CLUSTER_SIZE))
                        .build())
                .build();
    }

    private AssignmentProblem assignment() {
        return AssignmentProblem.newBuilder()
                .setSizes(Collections.nCopies(3, ITEMS))
                .setPoints(PointWeights.newBuilder()
                        .setCoordinates(List.of(points(ITEMS), points(ITEMS), points(ITEMS)))
                        .build())
                .build();
    }

    private List<List<Double>> points(int count) {
        return Stream.generate(() -> List.of(random.nextDouble(), random.nextDouble()))
                .limit(count)
                .toList();
    }
}
