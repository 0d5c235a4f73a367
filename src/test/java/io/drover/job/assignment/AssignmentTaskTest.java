package io.drover.job.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.drover.assignment.Assignment;
import io.drover.contract.AssignmentSolution;
import io.drover.contract.InitialSolution;
import io.drover.contract.JobError;
import io.drover.contract.Json;
import io.drover.job.AlgorithmChoice;
import io.drover.job.CheckedSolution;
import io.drover.job.InvalidRequestException;
import io.drover.job.Task;
import io.drover.search.Incumbent;
import io.drover.search.Search;
import io.drover.search.SearchSettings;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignmentTaskTest {
    private static final String SQUARE = "'sizes': [2, 2], 'dense': [1, 5, 7, 2]";

    private static Task<?> task(String fields) {
        return task(fields, AlgorithmChoice.DEFAULT);
    }

    private static Task<?> task(String fields, AlgorithmChoice algorithm) {
        byte[] json = ("{'assignment': {" + fields + "}}").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        return AssignmentTask.of(Json.readRequest(json, "job").getAssignment().orElseThrow(), algorithm);
    }

    private static <S> CheckedSolution solve(Task<S> task) {
        Search<S> search =
                Search.start(SearchSettings.within(Duration.ofSeconds(60)).withIterationLimit(200));
        Incumbent<S> best = task.solve(search, null).best().orElseThrow();
        CheckedSolution checked = task.check(best.solution());
        assertThat(checked.cost()).isEqualTo(best.cost());
        return checked;
    }

    private static <S> CheckedSolution evaluate(Task<S> task, List<List<Integer>> tuples) {
        return task.check(
                task.read(InitialSolution.newBuilder().setTuples(tuples).build()));
    }

    private static JobError firstError(Runnable action) {
        return catchThrowableOfType(InvalidRequestException.class, action::run)
                .errors()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3    | 'sizes': [2, 2], 'dense': [1, 5, 7, 2]
            12   | 'sizes': [2, 2], 'dense': [1, 5, 7, 2], 'objective': 'MAXIMISE'
            12   | 'sizes': [2, 2], 'dense': [1, 5, 7, 2], 'forbiddenTuples': [[1, 1]]
            2.5  | 'sizes': [2, 2], 'dense': [1, 5, 7, 2], 'unassignedCosts': [[0.5], [9, 1]]
            4    | 'sizes': [1, 2], 'dense': [1, 5], 'objective': 'MAXIMISE', 'unassignedCosts': [[0], [1]]
            9    | 'sizes': [1, 1, 2], 'pairwise': {'matrices': [[[2]], [[3, 9]], [[4, 0]]]}
            5    | 'sizes': [1, 1, 1], 'pairwise': {'combiner': 'ROOT_OF_SQUARES', 'matrices': [[[0]], [[3]], [[-4]]]}
            12   | 'sizes': [1, 1, 1], 'points': {'coordinates': [[[0, 0]], [[3, 0]], [[0, 4]]]}
            7    | 'sizes': [1, 1], 'points': {'metric': 'MANHATTAN', 'coordinates': [[[0, 0]], [[3, 4]]]}
            -16  | 'sizes': [2, 2, 2], 'product': [[1, 2], [-3, 2], [1, 3]]
            3    | 'sizes': [1, 1, 1], 'sparse': {'tuples': [[0, 0, 0], [0, -1, 0], [-1, 0, -1]], 'weights': [4, 1, 2]}
            1    | 'sizes': [1, 0, 1], 'sparse': {'tuples': [[0, -1, 0]], 'weights': [1]}
            """)
    void solvesEveryModel(double optimum, String fields) {
        assertThat(solve(task(fields)).cost()).isEqualTo(optimum);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            WRONG_SIZE   | sizes                   | 'sizes': [2], 'dense': [1, 2]
            OUT_OF_RANGE | sizes[1]                | 'sizes': [2, 0], 'dense': []
            TOO_LARGE    | sizes                   | 'sizes': [2000000000, 2], 'sparse': {'tuples': [], 'weights': []}
            WRONG_SIZE   | dense                   | 'sizes': [65536, 65536], 'dense': []
            NOT_FINITE   | dense[1]                | 'sizes': [1, 2], 'dense': [1, 'NaN']
            NOT_FINITE   | dense[0]                | 'sizes': [1, 2], 'dense': ['-Infinity', 1]
            OUT_OF_RANGE | dense[0]                | 'sizes': [1, 1], 'dense': [1e300]
            WRONG_SIZE   | pairwise.matrices       | 'sizes': [1, 1, 1], 'pairwise': {'matrices': [[[1]]]}
            WRONG_SIZE   | pairwise.matrices[0][0] | 'sizes': [1, 2], 'pairwise': {'matrices': [[[1]]]}
            WRONG_SIZE   | points.coordinates[1][0]| 'sizes': [1, 1], 'points': {'coordinates': [[[0, 0]], [[1]]]}
            NOT_FINITE   | product[1][0]           | 'sizes': [1, 1], 'product': [[1], ['Infinity']]
            OUT_OF_RANGE | product                 | 'sizes': [1, 1], 'product': [[1e60], [1e60]]
            OUT_OF_RANGE | sparse.tuples[0][1]     | 'sizes': [1, 1], 'sparse': {'tuples': [[0, 1]], 'weights': [1]}
            MISSING      | sparse.tuples[0]        | 'sizes': [1, 1], 'sparse': {'tuples': [[-1, -1]], 'weights': [1]}
            DUPLICATE    | sparse.tuples[1]        | 'sizes': [1,1], 'sparse': {'tuples':[[0,0],[0,0]],'weights':[1,2]}
            OUT_OF_RANGE | forbiddenTuples[0][0]   | 'sizes': [1, 1], 'dense': [1], 'forbiddenTuples': [[-1, 0]]
            WRONG_SIZE   | unassignedCosts[1]      | 'sizes': [1, 1], 'dense': [1], 'unassignedCosts': [[1], [1, 2]]
            WRONG_SIZE   | labels[0]               | 'sizes': [1, 1], 'dense': [1], 'labels': [[], ['b']]
            """)
    void namesTheFieldAtFault(String code, String field, String fields) {
        JobError error = firstError(() -> task(fields));

        assertThat(error.getCode()).isEqualTo(code);
        assertThat(error.getField()).contains("assignment." + field);
    }

    @Test
    void namesTheCellOfABadWeight() {
        assertThat(firstError(() -> task("'sizes': [2, 1, 2], 'dense': [1, 1, 'NaN', 1]"))
                        .getMessage())
                .contains("[1, 0, 0]");
    }

    @Test
    void wantsExactlyOneModel() {
        assertThat(firstError(() -> task("'sizes': [2, 2]")).getCode()).isEqualTo("MISSING");
        assertThat(firstError(() -> task(SQUARE + ", 'product': [[1, 1], [1, 1]]"))
                        .getCode())
                .isEqualTo("CONFLICT");
    }

    @Test
    void returnsWeightsLabelsAndTheItemsLeftOut() {
        Task<?> task = task("'sizes': [1, 3], 'dense': [4, 2, 9], 'labels': [['van'], ['north', 'east', 'south']]");

        AssignmentSolution solution = solve(task).solution().getAssignment().orElseThrow();

        assertThat(solution.getTuples()).containsExactly(List.of(0, 1));
        assertThat(solution.getWeights()).containsExactly(2.0);
        assertThat(solution.getLabels()).containsExactly(List.of("van", "east"));
        assertThat(solution.getUnassigned()).containsExactly(List.of(), List.of(0, 2));
        assertThat(solution.getUnassignedLabels()).containsExactly(List.of(), List.of("north", "south"));
    }

    @Test
    void offersTheThesisAlgorithmExceptForSparseWeights() {
        AlgorithmChoice thesis = new AlgorithmChoice("thesis-memetic", Map.of());
        String sparse = "'sizes': [1, 1], 'sparse': {'tuples': [[0, 0]], 'weights': [1]}";

        assertThat(solve(task("'sizes': [2, 2, 2], 'product': [[1, 2], [1, 2], [1, 2]]", thesis))
                        .cost())
                .isEqualTo(6);
        assertThat(firstError(() -> task(sparse, thesis)).getCode()).isEqualTo("UNSUPPORTED");
    }

    @Test
    void pricesAGivenSolutionOrSaysWhatIsWrongWithIt() {
        Task<?> task = task(SQUARE + ", 'forbiddenTuples': [[0, 0]]");

        assertThat(evaluate(task, List.of(List.of(1, 0), List.of(0, 1))).cost()).isEqualTo(12);
        assertThat(firstError(() -> evaluate(task, List.of(List.of(1, 1), List.of(0, 0))))
                        .getField())
                .contains("initialSolution.tuples[1]");
        assertThat(firstError(() -> evaluate(task, List.of(List.of(1, 1), List.of(0, 1))))
                        .getField())
                .contains("initialSolution.tuples[1][1]");
        assertThat(firstError(() -> evaluate(task, List.of(List.of(1, 1)))).getMessage())
                .contains("Item 0 of dimension 0 must be used");
    }

    @Test
    void catchesABrokenSolutionFromTheSolver() {
        AssignmentTask task = (AssignmentTask) task(SQUARE);

        assertThatThrownBy(() -> task.check(Assignment.of(new int[] {0, 0}, new int[] {1, 0})))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void estimatesTheTablesOfPointsWithoutMakingThem() {
        String points = "[" + "[0, 0], ".repeat(19_999) + "[0, 0]]";
        Task<?> task = task("'sizes': [20000, 20000, 20000], 'points': {'coordinates': ["
                + String.join(", ", points, points, points) + "]}");

        assertThat(task.estimatedBytes(1)).isGreaterThan(6 * 8L * 20_000 * 20_000);
    }
}
