package io.drover.job.routing;

import io.drover.contract.GtspProblem;
import io.drover.contract.InitialSolution;
import io.drover.contract.TourSolution;
import io.drover.job.AlgorithmChoice;
import io.drover.job.CheckedSolution;
import io.drover.job.Task;
import io.drover.search.Outcome;
import io.drover.search.Search;
import io.drover.search.SearchSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What a task made of a problem: how it ended, and every improvement on the way, checked. */
record Answer(Outcome<?> outcome, List<CheckedSolution> improvements) {
    static final SearchSettings AMPLE = SearchSettings.within(Duration.ofSeconds(20));

    static Answer to(GtspProblem.Builder problem) {
        return to(problem.build(), AMPLE, null);
    }

    static Answer to(GtspProblem problem, SearchSettings settings, List<Integer> warmStart) {
        return solve(RoutingTask.of(problem, AlgorithmChoice.DEFAULT), settings, warmStart);
    }

    static Answer by(AlgorithmChoice algorithm, GtspProblem problem) {
        return solve(RoutingTask.of(problem, algorithm), AMPLE.withIterationLimit(200), null);
    }

    static CheckedSolution evaluate(GtspProblem problem, List<Integer> stops) {
        return price(RoutingTask.of(problem, AlgorithmChoice.DEFAULT), stops);
    }

    private static <S> CheckedSolution price(Task<S> task, List<Integer> stops) {
        return task.check(task.read(new InitialSolution(stops, null)));
    }

    private static <S> Answer solve(Task<S> task, SearchSettings settings, List<Integer> warmStart) {
        List<S> found = new ArrayList<>();
        Search<S> search = Search.start(settings, incumbent -> found.add(incumbent.solution()));
        Outcome<S> outcome =
                task.solve(search, warmStart == null ? null : task.read(new InitialSolution(warmStart, null)));
        return new Answer(outcome, found.stream().map(task::check).toList());
    }

    double cost() {
        return improvements.get(improvements.size() - 1).cost();
    }

    TourSolution tour() {
        return improvements.get(improvements.size() - 1).solution().getTour().orElseThrow();
    }
}
