package io.drover.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.drover.contract.Checkpoint;
import io.drover.contract.InitialSolution;
import io.drover.contract.JobError;
import io.drover.contract.Mode;
import io.drover.contract.ProblemReference;
import io.drover.contract.SolveRequest;
import io.drover.contract.SolveResult;
import io.drover.contract.Status;
import io.drover.contract.StopReason;
import io.drover.testing.Requests;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JobTest {
    private static final JobListener DEAF = progress -> {};
    /** Crosses itself: 5 + 4 + 5 + 4. */
    private static final List<Integer> CROSSED = List.of(0, 1, 2, 4);

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("MISSING", "jobId", request -> request.setJobId(" ")),
                fault("OUT_OF_RANGE", "jobId", request -> request.setJobId("two\nlines")),
                fault("MISSING", "gtsp", request -> request.setGtsp(null)),
                fault("CONFLICT", "gtsp", request -> request.setReference(new ProblemReference("file:///a", "00"))),
                fault("OUT_OF_RANGE", "timeLimitMillis", request -> request.setTimeLimitMillis(0L)),
                fault("TOO_LARGE", "timeLimitMillis", request -> request.setTimeLimitMillis(Long.MAX_VALUE)),
                fault("OUT_OF_RANGE", "threads", request -> request.setThreads(0)),
                fault("OUT_OF_RANGE", "idleLimitMillis", request -> request.setIdleLimitMillis(-1L)),
                fault("OUT_OF_RANGE", "targetGap", request -> request.setTargetGap(-0.1)),
                fault("NOT_FINITE", "targetCost", request -> request.setTargetCost(Double.NaN)),
                fault("UNSUPPORTED", "mode", request -> request.setMode(Mode.UNKNOWN)),
                fault("UNSUPPORTED", "algorithm", request -> request.setAlgorithm("quantum")),
                fault("UNSUPPORTED", "options", request -> request.setOptions(Map.of("speed", "11"))),
                fault("MISSING", "initialSolution", request -> request.setMode(Mode.EVALUATE)),
                fault("TOO_LARGE", "metadata", request -> request.setMetadata(Map.of("key", "x".repeat(20_000)))));
    }

    private static Arguments fault(String code, String field, Consumer<SolveRequest> change) {
        return Arguments.of(code, field, change);
    }

    @ParameterizedTest(name = "{0} at {1}")
    @MethodSource("faults")
    void aFaultIsNamedWithItsFieldAndARemedy(String code, String field, Consumer<SolveRequest> change) {
        SolveRequest request = Requests.rectangle("job");
        change.accept(request);
        SolveResult result = Job.solve(request, DEAF);

        assertThat(result.getStatus()).isEqualTo(Status.INVALID);
        assertThat(result.getMetadata()).isEmpty();
        assertThat(result.getErrors()).singleElement().satisfies(error -> {
            assertThat(error.getCode()).isEqualTo(code);
            assertThat(error.getField().orElseThrow()).startsWith(field);
            assertThat(error.getRemedy()).isNotBlank();
        });
    }

    @Test
    void refusesASearchThatCannotFit() {
        assertThatExceptionOfType(InvalidRequestException.class)
                .isThrownBy(() -> Job.of(Requests.lasting("job", 10), new JobLimits(1, 1 << 20, Duration.ofHours(1))))
                .withMessageContaining("the limit here is 1 MB");
    }

    @Test
    void evaluatingPricesTheGivenSolutionAndDoesNotImproveIt() {
        SolveRequest request = Requests.rectangle("job");
        request.setMode(Mode.EVALUATE);
        request.setInitialSolution(new InitialSolution(CROSSED, null));
        SolveResult result = Job.solve(request, DEAF);

        assertThat(result.getCost()).contains(18.0);
        assertThat(result.getStatus()).isEqualTo(Status.FEASIBLE);
        assertThat(result.getStopReason()).isEqualTo(StopReason.NOT_SEARCHED);
    }

    @Test
    void validatingLooksAtTheInitialSolutionToo() {
        SolveRequest request = Requests.rectangle("job");
        request.setMode(Mode.VALIDATE);
        assertThat(Job.solve(request, DEAF).getStatus()).isEqualTo(Status.VALID);
        request.setInitialSolution(new InitialSolution(List.of(0, 1, 2), null));
        assertThat(Job.solve(request, DEAF).getErrors())
                .extracting(JobError::getCode)
                .containsOnly("BAD_SOLUTION");
    }

    @Test
    void aJobCancelledBeforeItResumesReturnsItsCheckpoint() {
        Job job = Job.of(Requests.rectangle("job"), JobLimits.ofThisProcess());
        job.cancel();
        SolveResult result = job.resume(new Checkpoint(CROSSED, null, 700.0, 650.0, 40L), DEAF);

        assertThat(result.getCost()).contains(18.0);
        assertThat(result.getStopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.getTimeToBestMillis()).contains(650.0);
        assertThat(result.getIterations()).isEqualTo(40);
    }

    @Test
    void aResultsSeedAndIterationsReplayIt() {
        SolveRequest request = Requests.scattered("job", 150, 3);
        request.setTimeLimitMillis(600_000L);
        request.setIterationLimit(25L);
        SolveResult first = Job.solve(request, DEAF);
        request.setIterationLimit(first.getIterations());

        assertThat(first.getStopReason()).isEqualTo(StopReason.ITERATION_LIMIT);
        assertThat(Job.solve(request, DEAF).getSolution()).isEqualTo(first.getSolution());
    }
}
