package io.drover.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.testing.Fleet;
import io.drover.testing.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs the example clients as processes of their own against a real worker. */
class ClientsIT {
    private static final String STOCK_LIBRARIES =
            "(kafka-clients|avro|jackson-(core|databind|annotations)|slf4j-api|zstd-jni|lz4-java|snappy-java)-\\d.*";

    private static Fleet fleet;

    @BeforeAll
    static void startWorker() {
        fleet = Fleet.create();
        fleet.startWorker();
    }

    @AfterAll
    static void stopWorker() {
        fleet.close();
    }

    @Test
    void javaNeedsOnlyTheSchemasAndStockLibraries() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        try (Stream<Path> jars = Files.list(Path.of("target/lib"))) {
            String classpath = jars.filter(jar -> jar.getFileName().toString().matches(STOCK_LIBRARIES))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));

            assertSolves(java, "-cp", classpath, "examples/clients/Solve.java");
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "drover.python", matches = ".+")
    void pythonNeedsOnlyTheSchemasAndStockLibraries() {
        assertSolves(System.getProperty("drover.python"), "examples/clients/solve.py");
    }

    private static void assertSolves(String... client) {
        List<String> command = new ArrayList<>(List.of(client));
        command.addAll(
                List.of(fleet.connection().bootstrapServers(), fleet.topics().prefix()));

        Shell.Ran ran = Shell.run(command.toArray(String[]::new));

        assertThat(ran.exitCode()).as(ran.err()).isZero();
        assertThat(ran.out()).contains("OPTIMAL, cost 16.0\ndock\n", "B1 bolts\n", "C3 glue\n");
    }
}
