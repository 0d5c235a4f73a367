package io.drover.cli.generate;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.assignment.Fixtures;
import io.drover.contract.AssignmentProblem;
import io.drover.contract.GtspProblem;
import io.drover.contract.Json;
import io.drover.contract.SolveRequest;
import io.drover.format.RequestFiles;
import io.drover.job.AlgorithmChoice;
import io.drover.job.assignment.AssignmentTask;
import io.drover.job.routing.RoutingTask;
import io.drover.search.Verdict;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

class GenerateCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int run(String... arguments) {
        return new CommandLine(new GenerateCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }

    private SolveRequest generate(String arguments) {
        Path file = folder.resolve("instance");
        assertThat(run(Stream.concat(Stream.of(arguments.split(" ")), Stream.of("--output", file.toString()))
                        .toArray(String[]::new)))
                .isZero();
        return RequestFiles.read(file);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void everyFamilyIsReadBackAsItWasMade(Family family) {
        AssignmentProblem read = generate(family.word() + " --dimensions 4 --size 5 --seed 9")
                .getAssignment()
                .orElseThrow();

        assertThat(json(read)).isEqualTo(json(family.generate(4, 5, 9))).isNotEqualTo(json(family.generate(4, 5, 10)));
        assertThat(Fixtures.solve(AssignmentTask.instanceOf(read), Fixtures.patient())
                        .verdict())
                .isEqualTo(Verdict.OPTIMAL);
    }

    @Test
    void clustersATsplibFileOfPoints() throws IOException {
        Path line = Files.writeString(folder.resolve("line.tsp"), """
                TYPE: TSP
                DIMENSION: 6
                EDGE_WEIGHT_TYPE: CEIL_2D
                NODE_COORD_SECTION
                1 0 0
                2 1 0.25
                3 90 0
                4 40 0
                5 91 0
                6 52 0
                """);

        GtspProblem made = generate("clustered --from " + line).getGtsp().orElseThrow();

        assertThat(made.getClusters()).containsExactly(List.of(2, 4, 5), List.of(0, 1, 3));
        assertThat(made.getPoints())
                .isEqualTo(RequestFiles.read(line).getGtsp().orElseThrow().getPoints());
        assertThat(folder.resolve("instance")).content().startsWith("NAME: 2line\nTYPE: GTSP");
        assertThat(generate("clustered --json --clusters 3 --from " + line)
                        .getGtsp()
                        .orElseThrow()
                        .getClusters())
                .containsExactly(List.of(2, 4), List.of(0, 1), List.of(3, 5));
    }

    @Test
    void clustersAnAsymmetricMatrixByTheWayToEachCentre() throws IOException {
        Path oneWay = Files.writeString(folder.resolve("one-way.atsp"), """
                TYPE: ATSP
                DIMENSION: 3
                EDGE_WEIGHT_TYPE: EXPLICIT
                EDGE_WEIGHT_FORMAT: FULL_MATRIX
                EDGE_WEIGHT_SECTION
                0 9 50
                30 0 1
                2 8 0
                """);

        GtspProblem made =
                generate("clustered --clusters 2 --from " + oneWay).getGtsp().orElseThrow();

        assertThat(made.getClusters()).containsExactly(List.of(1), List.of(0, 2));
        assertThat(made.getMatrix())
                .isEqualTo(RequestFiles.read(oneWay).getGtsp().orElseThrow().getMatrix());
        assertThat(folder.resolve("instance")).content().contains("TYPE: AGTSP");
        assertThat(run("clustered", "--clusters=4", "--from=" + oneWay)).isEqualTo(2);
        assertThat(err.toString()).contains("give from 1 to the 3 vertices");
    }

    @ParameterizedTest
    @CsvSource({
        "clustered, with --from",
        "clustered --from a --size 3, --size means nothing",
        "random --clusters 3, --clusters means nothing"
    })
    void refusesFlagsThatDoNotFitClustering(String arguments, String message) {
        assertThat(run(arguments.split(" "))).isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }

    private static String json(AssignmentProblem problem) {
        return Json.write(problem);
    }

    @Test
    void thePlantedOptimumIsTheOptimum() {
        AssignmentProblem problem =
                generate("planted --size 12").getAssignment().orElseThrow();

        double cost = Fixtures.solve(AssignmentTask.instanceOf(problem), Fixtures.patient())
                .best()
                .orElseThrow()
                .cost();

        assertThat(err.toString()).contains("The optimum is " + (long) cost + ".");
    }

    @Test
    void writesNumbersUnlessAskedForJson() {
        run("clique", "--size", "2");
        assertThat(out.toString()).matches("3 2\n(\\d+ \\d+\n){6}");

        out.getBuffer().setLength(0);
        run("clique", "--size", "2", "--json");
        assertThat(out.toString()).startsWith("{\"jobId\":\"3cq2-1\"").endsWith("}\n");
    }

    @Test
    void aPickListIsAValidRequestWithTheDepotAsACluster() {
        SolveRequest request = generate("warehouse --size 8");

        assertThat(request.getGtsp().orElseThrow().getClusters()).hasSize(9);
        assertThat(RoutingTask.of(request.getGtsp().orElseThrow(), AlgorithmChoice.DEFAULT)
                        .estimatedBytes(1))
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "cliq, choose one of",
        "random --dimensions 9, too many",
        "clique --size 0, size from 1",
        "warehouse --dimensions 3, no dimensions",
        "clique --output no/such/folder/file, Cannot write"
    })
    void saysWhatIsWrongWithTheArguments(String arguments, String message) {
        assertThat(run(arguments.split(" "))).isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }
}
