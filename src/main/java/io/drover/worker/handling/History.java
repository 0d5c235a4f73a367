package io.drover.worker.handling;

import io.drover.contract.Checkpoint;
import io.drover.contract.LedgerEntry;
import io.drover.contract.LedgerState;
import io.drover.contract.ResultAddress;
import io.drover.contract.SolveResult;
import io.drover.contract.Status;
import io.drover.contract.StopReason;
import io.drover.worker.intake.Delivery;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One delivery's dealings with the ledger: what became of its job before, and what becomes of it now. */
final class History {
    /** What the ledger makes of a delivery. */
    enum Finding {
        /** It is to be solved, from the start or from a checkpoint. */
        OPEN,
        /** This very record has its result already. */
        ANSWERED,
        /** Another record with the same request has a result. */
        REPEAT,
        /** The id belongs to another request. */
        CLASH
    }

    private static final Logger LOG = Logger.getLogger(History.class);
    private static final Duration LOOK_AGAIN = Duration.ofMillis(100);
    /** With three checkpoint intervals, the silence after which another record's attempt is taken for dead. */
    private static final Duration SILENCE = Duration.ofSeconds(10);

    private final Services services;
    private final Delivery delivery;
    private final String jobId;
    private final String digest;

    private long epoch;
    private int attempt = 1;
    private int crashes;
    private @Nullable Checkpoint checkpoint;
    private @Nullable SolveResult stored;

    History(Services services, Delivery delivery, String jobId, String digest) {
        this.services = services;
        this.delivery = delivery;
        this.jobId = jobId;
        this.digest = digest;
    }

    /** Looks the job up. If another record with the same request is being solved elsewhere, it waits for that. */
    Finding consult(Runnable beforeWaiting) {
        while (true) {
            Optional<LedgerEntry> found =
                    reading("read the ledger", () -> services.ledger().find(delivery.origin(), jobId));
            epoch = Math.max(
                    System.currentTimeMillis(),
                    found.map(entry -> entry.getEpoch() + 1).orElse(0L));
            if (found.isEmpty() || hasLapsed(found.get())) {
                return Finding.OPEN;
            }
            LedgerEntry entry = found.get();
            if (!entry.getDigest().equals(digest)) {
                return Finding.CLASH;
            }
            if (entry.getResultAddress().isPresent()) {
                return isOwn(entry)
                        ? Finding.ANSWERED
                        : recall(entry.getResultAddress().get());
            }
            Duration patience =
                    SILENCE.plus(services.config().checkpointInterval().multipliedBy(3));
            if (isOwn(entry) || entry.getWrittenAt().plus(patience).isBefore(Instant.now())) {
                attempt = entry.getAttempt() + 1;
                crashes = entry.getCrashes() + (entry.getState() == LedgerState.RUNNING ? 1 : 0);
                checkpoint = entry.getCheckpoint().orElse(null);
                return Finding.OPEN;
            }
            beforeWaiting.run();
            Waits.pause(LOOK_AGAIN, delivery.withdrawn());
        }
    }

    private boolean isOwn(LedgerEntry entry) {
        return entry.getRequestOffset() == delivery.origin().offset()
                && entry.getDigest().equals(digest);
    }

    /** Whether the entry is another record's, and no longer has a hold on the id. */
    private boolean hasLapsed(LedgerEntry entry) {
        Instant sentAt = Instant.ofEpochMilli(delivery.record().timestamp());
        return !isOwn(entry)
                && (entry.getState() == LedgerState.GIVEN_UP
                        || entry.getWrittenAt()
                                .plus(services.config().repeatWindow())
                                .isBefore(sentAt));
    }

    private Finding recall(ResultAddress address) {
        stored = reading("read a stored result", () -> services.ledger().result(address, jobId))
                .orElse(null);
        return stored == null ? Finding.OPEN : Finding.REPEAT;
    }

    private <T> T reading(String action, Supplier<T> call) {
        return services.patience().insist(action, delivery.withdrawn(), call);
    }

    /** The earlier result, after {@link Finding#REPEAT}. */
    SolveResult storedResult() {
        return Optional.ofNullable(stored).orElseThrow();
    }

    int attempt() {
        return attempt;
    }

    int crashes() {
        return crashes;
    }

    Optional<Checkpoint> checkpoint() {
        return Optional.ofNullable(checkpoint);
    }

    /**
     * Records that an attempt begins. A job that kills its worker at once is only counted if the entry is safe first;
     * a record that no worker can have died of yet is spared that wait.
     */
    void begin() {
        if (attempt > 1 || delivery.mayBeRedelivered()) {
            write(LedgerState.RUNNING, null);
        } else {
            writeIfPossible();
        }
    }

    void save(Checkpoint latest) {
        checkpoint = latest;
        writeIfPossible();
    }

    void handOver(Checkpoint latest) {
        checkpoint = latest;
        write(LedgerState.HANDED_OVER, null);
    }

    void finish(Outbox.Published published) {
        checkpoint = null;
        write(holdsTheId(published.result()) ? LedgerState.ANSWERED : LedgerState.GIVEN_UP, published.address());
    }

    /** A job that failed or never searched may be sent again under its id, and is then solved. */
    private static boolean holdsTheId(SolveResult result) {
        boolean cutOff =
                result.getStopReason() == StopReason.DEADLINE || result.getStopReason() == StopReason.CANCELLED;
        return result.getStatus() != Status.FAILED
                && result.getStatus() != Status.INVALID
                && !(result.getStatus() == Status.NO_SOLUTION && cutOff);
    }

    private void writeIfPossible() {
        try {
            send(LedgerState.RUNNING, null);
        } catch (KafkaException e) {
            LOG.debugf("Dropped a checkpoint: %s", e);
        }
    }

    private void write(LedgerState state, @Nullable ResultAddress result) {
        services.patience().insist("write to the ledger", delivery.abandoned(), () -> {
            try {
                return Waits.result(send(state, result), delivery.abandoned());
            } catch (RecordTooLargeException | RecordBatchTooLargeException e) {
                LOG.warn("The checkpoint is too large for the ledger topic, and is dropped.");
                checkpoint = null;
                throw e;
            }
        });
    }

    private CompletableFuture<?> send(LedgerState state, @Nullable ResultAddress result) {
        LedgerEntry entry = new LedgerEntry(
                state, digest, delivery.origin().offset(), epoch, attempt, crashes, checkpoint, result, Instant.now());
        return services.ledger().write(delivery.origin(), jobId, entry);
    }
}
