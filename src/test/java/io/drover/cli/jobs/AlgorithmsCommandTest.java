package io.drover.cli.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class AlgorithmsCommandTest {
    private final StringWriter output = new StringWriter();

    @Test
    void listsTheAlgorithmsOfBothProblems() {
        assertThat(run()).isZero();

        assertThat(output.toString())
                .containsSubsequence("GTSP", "  gk ", "  sparse-tsp ", "MAP", "  shift-rom ", "  thesis-memetic ");
        assertThat(output.toString().lines()).allMatch(line -> line.length() <= 100);
    }

    @Test
    void describesANameForEachProblemThatHasIt() {
        assertThat(run("local-search")).isZero();

        assertThat(output.toString())
                .containsSubsequence(
                        "(GTSP)", "adaptation", "basic, local, global. Default: local.", "(MAP)", "dimensionwise");
    }

    @Test
    void anUnknownNameGetsTheKnownOnes() {
        assertThat(run("simplex")).isEqualTo(2);

        assertThat(output.toString()).contains("no algorithm 'simplex'", "auto, gk, lk");
    }

    private int run(String... arguments) {
        PrintWriter writer = new PrintWriter(output, true);
        return new CommandLine(new AlgorithmsCommand())
                .setOut(writer)
                .setErr(writer)
                .execute(arguments);
    }
}
