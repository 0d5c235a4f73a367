package io.drover.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.drover.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the commands of examples/README.md as they stand there. The costs come from exhaustive search. */
class ExamplesIT {
    @ParameterizedTest
    @CsvSource({"warehouse.svg, 102", "--evaluate, 200", "round.geojson, 13948.3215", "tracks.csv, 15.8"})
    void aCommandGivesItsCostAndItsFiles(String lastWord, double cost, @TempDir Path folder) throws IOException {
        for (String name : List.of("drover", "examples")) {
            Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
        }
        String command = Files.readString(Path.of("examples/README.md"))
                .replace("\\\n", "")
                .lines()
                .filter(line -> line.startsWith("./drover solve") && line.endsWith(lastWord))
                .findFirst()
                .orElseThrow();

        Shell.Ran ran = new Shell(List.of("sh", "-c", command + " --json"), Map.of(), folder).await();

        assertThat(ran.exitCode()).as(ran.err()).isZero();
        assertThat(new ObjectMapper().readTree(ran.out()).get("cost").asDouble())
                .isCloseTo(cost, within(1e-4));
        if (!lastWord.startsWith("--")) {
            assertThat(folder.resolve(lastWord)).isNotEmptyFile();
        }
    }
}
