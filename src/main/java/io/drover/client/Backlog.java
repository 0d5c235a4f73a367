package io.drover.client;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.ListShareGroupOffsetsSpec;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.SharePartitionOffsetInfo;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupIdNotFoundException;

/** Counts a share group's unanswered requests, waiting and running. KEDA can count only a consumer group's itself. */
public final class Backlog {
    private Backlog() {}

    /** Throws Kafka's exceptions. */
    public static long ofShareGroup(Admin admin, String group, String topic) {
        TopicDescription description = Replies.await(
                        admin.describeTopics(List.of(topic)).allTopicNames())
                .values()
                .iterator()
                .next();
        List<TopicPartition> partitions = description.partitions().stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        Map<TopicPartition, SharePartitionOffsetInfo> progress = progress(admin, group, partitions);
        Map<TopicPartition, Long> starts = offsets(admin, partitions, OffsetSpec.earliest());
        Map<TopicPartition, Long> ends = offsets(admin, partitions, OffsetSpec.latest());
        long backlog = 0;
        for (TopicPartition partition : partitions) {
            // Until the group has settled its first record the broker has no lag, and all that is kept is unanswered.
            long kept = ends.getOrDefault(partition, 0L) - starts.getOrDefault(partition, 0L);
            SharePartitionOffsetInfo known = progress.get(partition);
            backlog += known == null ? kept : Math.min(kept, known.lag().orElse(kept));
        }
        return backlog;
    }

    private static Map<TopicPartition, SharePartitionOffsetInfo> progress(
            Admin admin, String group, List<TopicPartition> partitions) {
        try {
            return Replies.await(admin.listShareGroupOffsets(
                            Map.of(group, new ListShareGroupOffsetsSpec().topicPartitions(partitions)))
                    .partitionsToOffsetInfo(group));
        } catch (GroupIdNotFoundException e) {
            return Map.of();
        }
    }

    private static Map<TopicPartition, Long> offsets(Admin admin, List<TopicPartition> partitions, OffsetSpec which) {
        Map<TopicPartition, ListOffsetsResultInfo> found = Replies.await(admin.listOffsets(
                        partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> which)))
                .all());
        return found.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().offset()));
    }
}
