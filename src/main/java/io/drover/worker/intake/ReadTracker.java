package io.drover.worker.intake;

import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.spi.CDI;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * Marks each record as open in the very poll that reads it. Marking it on arrival would be too late: while it waits in
 * SmallRye's queue the consumer's position is already past it, and a commit of that position would lose it.
 */
public final class ReadTracker implements ConsumerInterceptor<byte[], byte[]> {
    private final Assignment assignment = CDI.current()
            .select(Assignment.class, Identifier.Literal.of(Assignment.NAME))
            .get();

    @Override
    public ConsumerRecords<byte[], byte[]> onConsume(ConsumerRecords<byte[], byte[]> records) {
        for (ConsumerRecord<byte[], byte[]> record : records) {
            assignment.of(record).ifPresent(partition -> partition.read(record.offset()));
        }
        return records;
    }

    @Override
    public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

    @Override
    public void configure(Map<String, ?> configs) {}

    @Override
    public void close() {}
}
