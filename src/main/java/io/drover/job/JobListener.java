package io.drover.job;

import io.drover.contract.Checkpoint;
import io.drover.contract.SolveProgress;
import java.time.Duration;
import java.util.Optional;

/** Hears from a running job, on a thread that is not the search's. Every call is over before the job returns. */
@FunctionalInterface
public interface JobListener {
    void progress(SolveProgress progress);

    /** How often to call {@link #checkpoint}; empty for never. */
    default Optional<Duration> checkpointInterval() {
        return Optional.empty();
    }

    default void checkpoint(Checkpoint checkpoint) {}
}
