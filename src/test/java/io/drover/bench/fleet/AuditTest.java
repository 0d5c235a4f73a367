package io.drover.bench.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.contract.SolveRequest;
import io.drover.contract.SolveResult;
import io.drover.job.Job;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** An audit that could not fail would prove nothing. */
class AuditTest {
    private final SolveRequest tour = Loads.tiny("tour", new Random(1));
    private final SolveRequest tuples = Loads.assignment("tuples", 3, 60_000, new Random(1));
    private final SolveResult tourResult = Job.solve(tour, progress -> {});
    private final SolveResult tuplesResult = Job.solve(tuples, progress -> {});
    private final Audit.Load load = new Audit.Load(Map.of("tour", tour, "tuples", tuples), Set.of(), Set.of());

    private Audit audit(SolveResult... results) {
        return Audit.of(load, List.of(results), List.of(), Set.of());
    }

    @Test
    void passesARunWithOneRightResultEach() {
        assertThat(audit(tourResult, tuplesResult).passed()).isTrue();
    }

    @Test
    void countsMissingAndRepeatedResults() {
        assertThat(audit(tourResult, tourResult))
                .returns(1L, Audit::unanswered)
                .returns(1L, Audit::repeats)
                .returns(false, Audit::passed);
    }

    @Test
    void findsAWrongCostAndASolutionThatIsNone() {
        tourResult.setCost(tourResult.getCost().orElseThrow() - 1);
        tuplesResult
                .getSolution()
                .orElseThrow()
                .getAssignment()
                .orElseThrow()
                .setTuples(List.of(List.of(0, 0, 0), List.of(1, 1, 1), List.of(2, 2, 1)));
        assertThat(audit(tourResult, tuplesResult)).returns(2L, Audit::wrong).returns(false, Audit::passed);
    }

    @Test
    void findsAGoodRequestAmongTheDeadLetters() {
        assertThat(Audit.of(load, List.of(tourResult, tuplesResult), List.of(), Set.of("tour")))
                .returns(1L, Audit::wronglyDeadLettered)
                .returns(false, Audit::passed);
    }
}
