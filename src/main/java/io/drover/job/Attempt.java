package io.drover.job;

import io.drover.contract.Checkpoint;
import io.drover.contract.InitialSolution;
import io.drover.contract.Mode;
import io.drover.contract.SolveRequest;
import io.drover.contract.SolveResult;
import io.drover.contract.Status;
import io.drover.contract.StopReason;
import io.drover.search.Outcome;
import io.drover.search.Search;
import io.drover.search.SearchSettings;
import io.drover.search.Stop;
import io.drover.search.Verdict;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One go at a valid request, from its start or from a checkpoint, to a result. */
final class Attempt<S> {
    /** The most that is kept back before a deadline, for checking and sending the result. */
    private static final Duration DEADLINE_MARGIN = Duration.ofMillis(20);

    private final SolveRequest request;
    private final Task<S> task;
    private final Checkpoint before;
    private final Standing<S> standing;
    private final @Nullable S warmStart;

    /** Adds its own time to {@code before}. Throws {@link InvalidRequestException} on a bad initial solution. */
    Attempt(SolveRequest request, Task<S> task, Checkpoint before) {
        long start = System.nanoTime();
        this.request = request;
        this.task = task;
        this.before = before;
        this.standing = new Standing<>(request, task, before);
        Optional<InitialSolution> saved = Checkpoints.solutionOf(before);
        this.warmStart = saved.or(request::getInitialSolution).map(task::read).orElse(null);
        if (warmStart != null) {
            standing.beginFrom(warmStart, saved.isEmpty());
            Duration pricing = Duration.ofNanos(System.nanoTime() - start);
            before.setElapsedMillis(Standing.sum(before.getElapsedMillis(), Standing.millis(pricing)));
        }
    }

    SolveResult run(JobListener listener, CompletableFuture<?> cancelled) {
        if (request.getMode() == Mode.VALIDATE) {
            return Results.answering(request, Status.VALID, StopReason.NOT_SEARCHED)
                    .setPreparationMillis(before.getElapsedMillis())
                    .build();
        }
        if (request.getMode() == Mode.EVALUATE) {
            return unsearched(StopReason.NOT_SEARCHED).build();
        }
        if (cancelled.isDone()) {
            return unsearched(StopReason.CANCELLED).build();
        }
        Duration left =
                Duration.ofMillis(request.getTimeLimitMillis()).minusNanos((long) (before.getElapsedMillis() * 1e6));
        Optional<Duration> untilDeadline = request.getDeadline().map(at -> Duration.between(Instant.now(), at));
        if (untilDeadline.isPresent() && untilDeadline.get().compareTo(Duration.ZERO) <= 0) {
            return pastDeadline();
        }
        Optional<Duration> tighter = untilDeadline
                .map(time -> time.minus(shorter(DEADLINE_MARGIN, time.dividedBy(4))))
                .filter(time -> time.compareTo(left) < 0);
        return search(
                settings(tighter.orElse(left.isNegative() ? Duration.ZERO : left)),
                tighter.isPresent() ? StopReason.DEADLINE : StopReason.TIME_LIMIT,
                listener,
                cancelled);
    }

    private SolveResult search(
            SearchSettings settings, StopReason outOfTime, JobListener listener, CompletableFuture<?> cancelled) {
        Reporter<S> reporter = new Reporter<>(
                standing, listener, request.getProgressIntervalMillis().map(Duration::ofMillis));
        Search<S> search = Search.start(settings, reporter);
        cancelled.thenRun(search::cancel);
        reporter.follow(search);
        Outcome<S> outcome;
        try {
            outcome = task.solve(search, warmStart);
        } finally {
            reporter.finish();
        }
        outcome.best().ifPresent(standing::consider);

        Map<String, Long> statistics = new HashMap<>(outcome.statistics());
        reporter.timeToFirst().ifPresent(time -> statistics.put(Job.FIRST_SOLUTION_MICROS, time.toNanos() / 1000));
        StopReason reason = outcome.stop() == Stop.TIME_LIMIT
                ? outOfTime
                : StopReason.valueOf(outcome.stop().name());
        Status status = outcome.verdict() == Verdict.NO_SOLUTION && standing.hasSolution()
                ? Status.FEASIBLE
                : Status.valueOf(outcome.verdict().name());
        return standing.result(status, reason, outcome.bound())
                .setPreparationMillis(
                        Standing.sum(before.getElapsedMillis(), Standing.millis(outcome.preparationTime())))
                .setSearchMillis(Standing.millis(outcome.searchTime()))
                .setIterations(before.getIterations() + outcome.iterations())
                .setStatistics(statistics)
                .setErrors(outcome.infeasibility().stream()
                        .map(why -> ErrorCode.INFEASIBLE.error(why, "Allow more, or ask for less."))
                        .toList())
                .build();
    }

    private SearchSettings settings(Duration timeLimit) {
        // A resumed search with the request's own seed would only retrace its steps.
        SearchSettings settings = SearchSettings.within(timeLimit)
                .withSeed(request.getSeed() + before.getIterations())
                .withThreads(request.getThreads());
        settings = request.getIdleLimitMillis()
                .map(Duration::ofMillis)
                .map(settings::withIdleLimit)
                .orElse(settings);
        settings = request.getIterationLimit()
                .map(limit -> limit - before.getIterations())
                .map(settings::withIterationLimit)
                .orElse(settings);
        settings = request.getTargetCost().map(settings::withTargetCost).orElse(settings);
        return request.getTargetGap().map(settings::withTargetGap).orElse(settings);
    }

    private SolveResult pastDeadline() {
        SolveResult.Builder result = unsearched(StopReason.DEADLINE);
        if (!standing.hasSolution()) {
            result.setErrors(List.of(ErrorCode.DEADLINE_PASSED.at(
                    "deadline",
                    request.getDeadline().orElse(null),
                    "The deadline passed before the job could start.",
                    "Give a later deadline, or add workers.")));
        }
        return result.build();
    }

    private SolveResult.Builder unsearched(StopReason reason) {
        return standing.result(
                standing.hasSolution() ? Status.FEASIBLE : Status.NO_SOLUTION, reason, OptionalDouble.empty());
    }

    private static Duration shorter(Duration one, Duration other) {
        return one.compareTo(other) <= 0 ? one : other;
    }
}
