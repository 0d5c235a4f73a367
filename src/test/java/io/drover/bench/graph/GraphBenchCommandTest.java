package io.drover.bench.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class GraphBenchCommandTest {
    private final StringWriter printed = new StringWriter();

    private int run(String... arguments) {
        PrintWriter writer = new PrintWriter(printed);
        return new CommandLine(new GraphBenchCommand())
                .setOut(writer)
                .setErr(writer)
                .execute(arguments);
    }

    @Test
    void aTinyTownCostsTheSameFromItsGraphAndItsMatrix() {
        assertThat(run("--side", "12", "--stops", "6")).isZero();
        assertThat(printed.toString()).containsPattern("graph against matrix: [+-]0\\.000%");
    }

    @Test
    void moreStopsThanJunctionsAreRefused() {
        assertThat(run("--side", "3", "--stops", "10")).isEqualTo(2);
        assertThat(printed.toString()).contains("--stops from 2 to the square of the side");
    }
}
