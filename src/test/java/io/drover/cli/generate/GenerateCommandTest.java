package io.drover.cli.generate;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.assignment.Fixtures;
import io.drover.contract.AssignmentProblem;
import io.drover.contract.Json;
import io.drover.contract.SolveRequest;
import io.drover.format.RequestFiles;
import io.drover.job.AlgorithmChoice;
import io.drover.job.assignment.AssignmentTask;
import io.drover.job.routing.RoutingTask;
import io.drover.search.Verdict;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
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
        assertThat(RoutingTask.of(request.getGtsp().orElseThrow(), AlgorithmChoice.DEFAULT).estimatedBytes(1))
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
