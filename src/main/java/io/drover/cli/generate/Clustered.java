package io.drover.cli.generate;

import io.drover.contract.GtspProblem;
import io.drover.contract.SolveRequest;
import io.drover.format.RequestFiles;
import io.drover.format.output.GtspFile;
import io.drover.gtsp.Clustering;
import io.drover.gtsp.Costs;
import io.drover.job.routing.RoutingTask;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A GTSP made of a TSPLIB file by {@link Clustering}. */
final class Clustered {
    private Clustered() {}

    /**
     * Names the job as GTSPLIB would, with the number of clusters first. Sets that the file has are replaced.
     *
     * @throws IllegalArgumentException if the file is another kind of problem, or the count does not fit it
     */
    static SolveRequest of(Path file, @Nullable Integer count) {
        SolveRequest source = RequestFiles.read(file);
        GtspProblem problem = source.getGtsp()
                .filter(GtspFile::holds)
                .orElseThrow(() -> new IllegalArgumentException(
                        file + " is more than a TSPLIB file can say; give a TSP, ATSP or GTSP file."));
        Costs costs = RoutingTask.plainInstance(problem).costs();
        int[][] clusters =
                Clustering.of(costs, Objects.requireNonNullElse(count, Clustering.usualCount(costs.vertexCount())));
        problem.setClusters(Stream.of(clusters)
                .map(members -> IntStream.of(members).boxed().toList())
                .toList());
        problem.setClusterLabels(IntStream.rangeClosed(1, clusters.length)
                .mapToObj(String::valueOf)
                .toList());
        return SolveRequest.newBuilder()
                .setJobId(clusters.length + source.getJobId())
                .setGtsp(problem)
                .build();
    }
}
