package io.drover.bench.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class AssignmentBenchCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int run(String... arguments) {
        return new CommandLine(new AssignmentBenchCommand())
                .registerConverter(Duration.class, text -> Duration.ofSeconds(Long.parseLong(text.replace("s", ""))))
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.concat(Stream.of(arguments), Stream.of("--warm-up=0s", "--seeds=2", "--time-limit=60s"))
                        .toArray(String[]::new));
    }

    private void list(int bestKnown) throws IOException {
        Files.writeString(folder.resolve("map.txt"), "2 2 2  1 5 7 2");
        Files.writeString(folder.resolve("best-known.csv"), "file,value\nmap.txt," + bestKnown + "\n");
    }

    @Test
    void printsARowForEachListedAndGeneratedInstance() throws IOException {
        list(3);

        assertThat(run(folder.toString(), "--generate", "3pl6", "--past-best-known"))
                .isZero();
        assertThat(out.toString())
                .contains("| map | 60000 | auto | 3 | 3 | 2/2 | 0.000% | 2/2 |")
                .containsPattern("3pl6 .* 2/2 . 0.000% . 2/2");
    }

    @Test
    void failsWhenABoundContradictsTheBestKnownValue() throws IOException {
        list(2);

        assertThat(run(folder.toString())).isEqualTo(1);
        assertThat(err.toString()).contains("beyond the best-known value of map");
    }

    @Test
    void refusesANameOfNoFamily() {
        assertThat(run("--generate", "3xy9")).isEqualTo(2);
        assertThat(err.toString()).contains("'3xy9' names no instance");
    }
}
