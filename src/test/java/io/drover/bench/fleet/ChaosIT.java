package io.drover.bench.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.testing.TestBroker;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ChaosIT {
    @ParameterizedTest
    @ValueSource(strings = {"GROUP", "SHARE"})
    void oneRoundOfEveryFaultLosesNothing(String intake) {
        TestBroker.quietenLogs();
        StringWriter table = new StringWriter();
        int exitCode = new CommandLine(new ChaosCommand())
                .setOut(new PrintWriter(table, true))
                .execute("--intake=" + intake, "--jobs=600", "--rounds=1", "--seed=7", "--logs=target/it-logs/chaos");
        System.out.print(table);
        assertThat(exitCode).as(table.toString()).isZero();
    }
}
