package io.drover.worker.ledger;

import io.drover.client.Connection;
import io.drover.client.Records;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/** Reads given offsets of any partition, for one caller at a time. Calls throw Kafka's exceptions. */
final class RangeReader implements AutoCloseable {
    private static final Duration LONGEST_STALL = Duration.ofSeconds(10);

    private final Consumer<byte[], byte[]> consumer;

    RangeReader(Connection connection) {
        // The consumer fetches ahead, and the next call would queue behind a fetch that waits for more records.
        this.consumer = connection.reader(Map.of(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 0));
    }

    synchronized int partitionCount(String topic) {
        return Records.partitions(consumer, topic).size();
    }

    synchronized long endOf(TopicPartition partition) {
        consumer.assign(List.of(partition));
        return consumer.endOffsets(List.of(partition)).getOrDefault(partition, 0L);
    }

    /** Visits those records from {@code start} to just before {@code end} that the partition still holds. */
    synchronized void read(
            TopicPartition partition,
            long start,
            long end,
            java.util.function.Consumer<ConsumerRecord<byte[], byte[]>> visitor) {
        consumer.assign(List.of(partition));
        consumer.seek(partition, start);
        long position = start;
        long movedAt = System.nanoTime();
        while (position < end) {
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(50))) {
                if (record.offset() >= start && record.offset() < end) {
                    visitor.accept(record);
                }
            }
            long reached = consumer.position(partition);
            if (reached != position) {
                position = reached;
                movedAt = System.nanoTime();
            } else if (System.nanoTime() - movedAt > LONGEST_STALL.toNanos()) {
                throw new TimeoutException("No records came from " + partition + ".");
            }
        }
    }

    /** Empty if the record has expired, or its topic is gone. */
    synchronized Optional<ConsumerRecord<byte[], byte[]>> at(TopicPartition partition, long offset) {
        if (partition.partition() >= consumer.partitionsFor(partition.topic()).size() || offset >= endOf(partition)) {
            return Optional.empty();
        }
        List<ConsumerRecord<byte[], byte[]>> found = new ArrayList<>();
        read(partition, offset, offset + 1, found::add);
        return found.stream().findFirst();
    }

    @Override
    public synchronized void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
