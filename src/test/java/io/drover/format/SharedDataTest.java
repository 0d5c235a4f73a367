package io.drover.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.drover.contract.GtspProblem;
import io.drover.contract.SolveRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads every benchmark file, and holds it against the sizes that its name gives. */
@EnabledIfSystemProperty(named = "drover.data", matches = ".+")
class SharedDataTest {
    private static final Pattern ASSIGNMENT_NAME = Pattern.compile("(?:ap)?(\\d)(?:\\.|cq)(\\d+).*\\.txt");
    private static final Pattern GTSP_NAME = Pattern.compile("(\\d+)\\p{L}.*\\.gtsp");

    static List<Path> files() throws IOException {
        Path data = Path.of(System.getProperty("drover.data")).toRealPath();
        try (Stream<Path> files = Files.walk(data)) {
            return files.filter(file ->
                            Files.isRegularFile(file) && !file.getParent().equals(data))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void isRead(Path file) {
        String name = file.getFileName().toString();
        if (name.equals("linhp318.tsp")) {
            assertThatThrownBy(() -> RequestFiles.read(file)).hasMessageContaining("FIXED_EDGES_SECTION");
            return;
        }
        SolveRequest request = RequestFiles.read(file);
        Matcher assignment = ASSIGNMENT_NAME.matcher(name);
        if (assignment.matches()) {
            assertThat(request.getAssignment().orElseThrow().getSizes())
                    .hasSize(Integer.parseInt(assignment.group(1)))
                    .containsOnly(Integer.parseInt(assignment.group(2)));
            assertThat(request.getAssignment().orElseThrow().getPairwise().isPresent())
                    .isEqualTo(name.contains("cq"));
            return;
        }
        GtspProblem problem = request.getGtsp().orElseThrow();
        assertThat(problem.getClusters().stream().flatMap(List::stream).sorted().toList())
                .isEqualTo(IntStream.range(0, Ids.ofVertices(problem).count())
                        .boxed()
                        .toList());
        Matcher clustered = GTSP_NAME.matcher(name);
        if (clustered.matches()) {
            assertThat(problem.getClusters()).hasSize(Integer.parseInt(clustered.group(1)));
        }
    }
}
