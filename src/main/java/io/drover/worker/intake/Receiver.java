package io.drover.worker.intake;

import java.time.Duration;
import org.apache.kafka.common.TopicPartition;

/** What an intake delivers to. */
public interface Receiver {
    /** Returns at once. */
    void accept(Delivery delivery);

    /** Waits up to this long until a job that was taken now would start within a few milliseconds. */
    boolean awaitRoom(Duration longest) throws InterruptedException;

    /** Says that other workers may handle this partition's records from now on. */
    void lost(TopicPartition partition);
}
