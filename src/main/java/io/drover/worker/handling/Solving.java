package io.drover.worker.handling;

import io.drover.contract.Checkpoint;
import io.drover.contract.JobError;
import io.drover.contract.SolveProgress;
import io.drover.contract.SolveRequest;
import io.drover.contract.SolveResult;
import io.drover.contract.StopReason;
import io.drover.job.Checkpoints;
import io.drover.job.ErrorCode;
import io.drover.job.Job;
import io.drover.job.JobListener;
import io.drover.job.Results;
import io.drover.worker.intake.Delivery;
import io.drover.worker.telemetry.Trace;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** One attempt at a valid job that the ledger has open: wait for slots, search, and publish or hand over. */
final class Solving implements JobListener {
    private static final Logger LOG = Logger.getLogger(Solving.class);
    /** One death is usually no job's fault, and running alone idles the other slots. */
    private static final int CRASHES_BEFORE_RUNNING_ALONE = 2;

    private final Services services;
    private final Floor floor;
    private final Delivery delivery;
    private final Outbox outbox;
    private final Trace trace;
    private final History history;

    Solving(Services services, Floor floor, Delivery delivery, Outbox outbox, Trace trace, History history) {
        this.services = services;
        this.floor = floor;
        this.delivery = delivery;
        this.outbox = outbox;
        this.trace = trace;
        this.history = history;
    }

    /** Returns when the broker has the result, or throws {@link WithdrawnException}. */
    void run(SolveRequest request, Job job, long ticket) {
        int mostAttempts = services.config().maxAttempts();
        if (history.crashes() >= mostAttempts) {
            giveUp(request);
            return;
        }
        // Whatever kills a worker kills every job on it. Run alone, the one at fault dies again and the others finish.
        boolean alone = history.crashes() >= Math.min(CRASHES_BEFORE_RUNNING_ALONE, mostAttempts - 1);
        int slots = alone ? services.capacity().slots() : request.getThreads();
        floor.occupancy().waiting(delivery, slots);
        Admission.Claim claim =
                alone ? floor.searches().claimAll(ticket) : floor.searches().claim(ticket, slots, job.estimatedBytes());
        try (claim;
                Cancellations.Watch watch = services.cancellations()
                        .watch(request.getJobId(), delivery.record().timestamp())) {
            awaitTurn(request, claim, watch.cancelled());
            if (watch.cancelled().isDone()) {
                job.cancel();
            }
            CompletableFuture.anyOf(watch.cancelled(), delivery.withdrawn()).thenRun(job::cancel);
            SolveResult result = search(request, job, slots);
            floor.occupancy().answering(delivery);
            if (!alone) {
                claim.close();
            }
            if (result.getStopReason() == StopReason.CANCELLED
                    && !watch.cancelled().isDone()) {
                history.handOver(Checkpoints.of(result));
                LOG.info("Handed over");
                throw new WithdrawnException();
            }
            Outbox.Published published = outbox.result(request, result);
            // The broker has the result. A share consumer can fetch its next job while the ledger is written.
            delivery.acknowledge();
            history.finish(published);
        }
    }

    /** A job that is cancelled or overdue needs no slot: it returns at once, with what it has. */
    private void awaitTurn(SolveRequest request, Admission.Claim claim, CompletableFuture<?> cancelled) {
        CompletableFuture<Boolean> overdue = new CompletableFuture<>();
        request.getDeadline().ifPresent(deadline -> {
            long millis = TimeUnit.MILLISECONDS.convert(Duration.between(Instant.now(), deadline));
            overdue.completeOnTimeout(true, Math.min(millis, Long.MAX_VALUE / 2) + 2, TimeUnit.MILLISECONDS);
        });
        try {
            Waits.result(CompletableFuture.anyOf(claim.granted(), cancelled, overdue), delivery.withdrawn());
        } finally {
            overdue.complete(false);
        }
        if (delivery.withdrawn().isDone()) {
            throw new WithdrawnException();
        }
    }

    private SolveResult search(SolveRequest request, Job job, int slots) {
        Optional<Checkpoint> checkpoint = history.checkpoint();
        if (history.attempt() > 1) {
            services.meters().resumed();
            LOG.infof("Attempt %d, %s", history.attempt(), checkpoint.isPresent() ? "from a checkpoint" : "afresh");
        }
        history.begin();
        long spentMillis =
                checkpoint.map(saved -> (long) saved.getElapsedMillis()).orElse(0L);
        floor.occupancy()
                .searching(delivery, slots, Duration.ofMillis(Math.max(0, request.getTimeLimitMillis() - spentMillis)));
        trace.searchBegins();
        long queueMillis = System.currentTimeMillis() - delivery.record().timestamp() - spentMillis;
        SolveResult result = checkpoint.isPresent() ? job.resume(checkpoint.get(), this) : job.run(this);
        result.setQueueMillis((double) Math.max(0, queueMillis));
        result.setAttempt(history.attempt());
        return result;
    }

    private void giveUp(SolveRequest request) {
        JobError error = ErrorCode.TOO_MANY_ATTEMPTS.error(
                "A worker died " + history.crashes() + " times while it ran this job.",
                "Look in the workers' logs for the cause, then send the job again.");
        SolveResult result = Results.failed(request, error);
        result.setAttempt(history.attempt() - 1);
        outbox.deadLetter(error);
        history.finish(outbox.result(request, result));
    }

    @Override
    public void progress(SolveProgress progress) {
        outbox.progress(progress, history.attempt());
    }

    @Override
    public Optional<Duration> checkpointInterval() {
        return Optional.of(services.config().checkpointInterval());
    }

    @Override
    public void checkpoint(Checkpoint checkpoint) {
        history.save(checkpoint);
    }
}
