package io.drover.worker.handling;

import io.drover.client.Connection;
import io.drover.client.Records;
import io.drover.contract.CommandType;
import io.drover.contract.DecodingException;
import io.drover.contract.JobCommand;
import io.drover.job.RequestRules;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** Reads the whole control topic, outside any group: a command has to reach whichever worker gets the job. */
public final class ControlReader implements Runnable {
    private static final Logger LOG = Logger.getLogger(ControlReader.class);
    private static final Duration POLL = Duration.ofMillis(500);

    private final Connection connection;
    private final Cancellations cancellations;
    private final Patience patience;
    private final CompletableFuture<?> closing;
    private final CompletableFuture<Boolean> caughtUp = new CompletableFuture<>();

    public ControlReader(
            Connection connection, Cancellations cancellations, Patience patience, CompletableFuture<?> closing) {
        this.connection = connection;
        this.cancellations = cancellations;
        this.patience = patience;
        this.closing = closing;
    }

    /** Waits until the commands that were sent before this worker started have been read. */
    public void awaitCaughtUp() {
        Waits.result(caughtUp, closing);
    }

    @Override
    public void run() {
        Consumer<byte[], byte[]> consumer = connection.reader(Map.of());
        try {
            Map<TopicPartition, Long> ends = patience.insist("read the control topic", closing, () -> rewind(consumer));
            while (!closing.isDone()) {
                patience.insist("read the control topic", closing, () -> {
                            if (!caughtUp.isDone() && reached(consumer, ends)) {
                                caughtUp.complete(true);
                            }
                            return consumer.poll(POLL);
                        })
                        .forEach(this::obey);
            }
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    private Map<TopicPartition, Long> rewind(Consumer<byte[], byte[]> consumer) {
        List<TopicPartition> partitions =
                Records.partitions(consumer, connection.topics().control());
        consumer.assign(partitions);
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
        consumer.beginningOffsets(partitions)
                .forEach((partition, start) -> consumer.seek(
                        partition, Math.max(start, ends.getOrDefault(partition, 0L) - Cancellations.REMEMBERED)));
        return ends;
    }

    private static boolean reached(Consumer<?, ?> consumer, Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
    }

    private void obey(ConsumerRecord<byte[], byte[]> record) {
        try {
            JobCommand command = patience.insist(
                    "decode a command", closing, () -> connection.codec().decode(JobCommand.class, record.value()));
            if (command.getType() == CommandType.CANCEL && RequestRules.isJobId(command.getJobId())) {
                cancellations.cancel(command.getJobId(), record.timestamp());
            } else {
                LOG.warnf("Skipped command %d: its type is unknown, or it names no job.", record.offset());
            }
        } catch (DecodingException e) {
            LOG.warnf("Skipped command %d: %s", record.offset(), e.getMessage());
        }
    }
}
