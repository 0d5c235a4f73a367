package io.drover.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.assignment.AssignmentAlgorithm;
import io.drover.contract.SolveRequest;
import io.drover.contract.SolveResult;
import io.drover.contract.Status;
import io.drover.gtsp.GtspAlgorithm;
import io.drover.testing.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgorithmChoiceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            greedy |  | UNSUPPORTED | algorithm | gk, lk, local-search
            lk | width=3 | UNSUPPORTED | options | variation, depth
            lk | depth=0 | OUT_OF_RANGE | options.depth | from 1 to 10
            lk | depth=2.5 | OUT_OF_RANGE | options.depth | a whole number
            lk | variation= | OUT_OF_RANGE | options.variation | basic, closest
            lk | cluster-optimisation=yes | OUT_OF_RANGE | options.cluster-optimisation | true, false
            cgs | q-max=NaN | OUT_OF_RANGE | options.q-max | from 0 to 1
            cgs | q0=0.5 | CONFLICT | options.q0 | Leave it out
            cgs | q-max=0.1 | CONFLICT | options.q-min | raise q-max
            local-search | neighbourhoods=swap,swap | OUT_OF_RANGE | options.neighbourhoods | 2-opt, 3-opt
            local-search | fragment-size=5 | CONFLICT | options.fragment-size | Leave it out
            auto | reduction=all | OUT_OF_RANGE | options.reduction | vertex, edge
            """)
    void aBadChoiceForATourSaysWhereAndWhatToDo(String name, String option, String code, String field, String remedy) {
        assertRefused(choosing(Requests.rectangle("job"), name, option), code, field, remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lk |  | UNSUPPORTED | algorithm | greedy, max-regret
            auto | reduction=vertex | UNSUPPORTED | options | there are none
            chain | dimensionwise=3dv | OUT_OF_RANGE | options.dimensionwise | none, 1dv, 2dv, sdv
            local-search | dimensionwise=none | CONFLICT | options.dimensionwise | Set vectorwise
            """)
    void aBadChoiceForAnAssignmentSaysWhereAndWhatToDo(
            String name, String option, String code, String field, String remedy) {
        assertRefused(choosing(Requests.cube("job"), name, option), code, field, remedy);
    }

    @Test
    void aProblemBeyondAnAlgorithmIsRefusedBeforeItRuns() {
        assertRefused(choosing(Requests.scattered("job", 3000, 4), "gk", null), "TOO_LARGE", "algorithm", "auto");
        assertRefused(
                choosing(Requests.scattered("job", 20_000, 1), "sparse-tsp", null), "TOO_LARGE", "algorithm", "auto");
    }

    @Test
    void anAlgorithmsTableCountsTowardsTheJobsMemory() {
        JobLimits limits = JobLimits.ofThisProcess();
        long own = Job.of(Requests.scattered("job", 1000, 4), limits).estimatedBytes();

        long withTable = Job.of(choosing(Requests.scattered("job", 1000, 4), "lk", null), limits)
                .estimatedBytes();

        assertThat(withTable - own).isGreaterThan(8L * 4000 * 4000);
    }

    @Test
    void theResultNamesTheAlgorithmAndHasItsCounts() {
        SolveResult result = Job.solve(choosing(Requests.rectangle("job"), "gk", "reduction= Vertex"), progress -> {});

        assertThat(result.getAlgorithm()).isEqualTo("gk");
        assertThat(result.getCost()).contains(Requests.RECTANGLE_COST);
        assertThat(result.getStatistics())
                .containsEntry("redundantVertices", 1L)
                .containsKey("generations");
    }

    @Test
    void theManualHasEveryOptionWithItsDefault() throws IOException {
        String manual = Files.readString(Path.of("docs/algorithms.md"));

        Stream.of(GtspAlgorithm.catalogue(), AssignmentAlgorithm.catalogue())
                .flatMap(catalogue -> catalogue.entries().stream())
                .forEach(entry -> {
                    assertThat(manual).contains("| `" + entry.name() + "` |");
                    entry.options()
                            .forEach(option -> assertThat(manual)
                                    .contains("| `" + option.name() + "` | " + option.fallback() + " |"));
                });
    }

    private static void assertRefused(SolveRequest request, String code, String field, String remedy) {
        SolveResult result = Job.solve(request, progress -> {});

        assertThat(result.getStatus()).isEqualTo(Status.INVALID);
        assertThat(result.getErrors()).singleElement().satisfies(error -> {
            assertThat(error.getCode()).isEqualTo(code);
            assertThat(error.getField()).contains(field);
            assertThat(error.getRemedy()).contains(remedy);
        });
    }

    private static SolveRequest choosing(SolveRequest request, String name, String option) {
        request.setAlgorithm(name);
        if (option != null) {
            String[] pair = option.split("=", 2);
            request.setOptions(Map.of(pair[0], pair[1]));
        }
        return request;
    }
}
