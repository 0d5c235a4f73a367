package io.drover.testing;

import io.drover.client.Records;
import io.drover.client.Replies;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;

/** A fleet's consumer group, as seen from outside. */
public final class Offsets {
    private Offsets() {}

    /** By partition. */
    public static Map<Integer, OffsetAndMetadata> committed(Fleet fleet) {
        Map<Integer, OffsetAndMetadata> commits = new HashMap<>();
        Replies.await(fleet.admin().listConsumerGroupOffsets(fleet.group()).partitionsToOffsetAndMetadata())
                .forEach((partition, commit) -> commits.put(partition.partition(), commit));
        return commits;
    }

    /** As KEDA's Kafka scaler counts it under offsetResetPolicy earliest: a partition without a commit counts whole. */
    public static long lag(Fleet fleet) {
        Map<Integer, OffsetAndMetadata> commits = committed(fleet);
        try (Consumer<byte[], byte[]> consumer = fleet.connection().reader(Map.of())) {
            return consumer
                    .endOffsets(Records.partitions(consumer, fleet.topics().requests()))
                    .entrySet()
                    .stream()
                    .mapToLong(end -> end.getValue()
                            - commits.getOrDefault(end.getKey().partition(), new OffsetAndMetadata(0))
                                    .offset())
                    .sum();
        }
    }
}
