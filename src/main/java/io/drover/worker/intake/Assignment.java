package io.drover.worker.intake;

import io.quarkus.arc.Unremovable;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The partitions that the consumer group has given this worker, and their commits. SmallRye's own commit strategies
 * neither wait for jobs when a partition is revoked nor remember those that finished out of order.
 */
@Singleton
@Unremovable
@Identifier(Assignment.NAME)
final class Assignment implements KafkaConsumerRebalanceListener {
    static final String NAME = "drover-assignment";

    private static final Logger LOG = Logger.getLogger(Assignment.class);
    private static final Duration BROKER_WAIT = Duration.ofSeconds(3);

    private final Map<TopicPartition, OwnedPartition> owned = new ConcurrentHashMap<>();
    private volatile @Nullable Receiver receiver;
    private volatile boolean joined;
    private volatile boolean committing;

    void reportLossesTo(Receiver listener) {
        receiver = listener;
    }

    boolean joined() {
        return joined;
    }

    Optional<OwnedPartition> of(ConsumerRecord<?, ?> record) {
        return Optional.ofNullable(owned.get(new TopicPartition(record.topic(), record.partition())));
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        joined = true;
        if (partitions.isEmpty()) {
            return;
        }
        Map<TopicPartition, OffsetAndMetadata> commits = Map.of();
        try {
            commits = consumer.committed(Set.copyOf(partitions), BROKER_WAIT);
        } catch (KafkaException e) {
            LOG.warnf("The last commits are not to be had, so only the ledger tells finished jobs apart: %s", e);
        }
        for (TopicPartition partition : partitions) {
            owned.put(partition, new OwnedPartition(commits.get(partition)));
        }
        LOG.infof("Took over %s", partitions);
    }

    /** Holds the rebalance until the jobs have written their checkpoints. SmallRye reports lost partitions here too. */
    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        List<TopicPartition> leaving =
                partitions.stream().filter(owned::containsKey).toList();
        if (leaving.isEmpty()) {
            return;
        }
        CompletableFuture.allOf(leaving.stream()
                        .map(owned::get)
                        .map(OwnedPartition::revoke)
                        .toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, Delivery.HANDOVER_SECONDS + 1, TimeUnit.SECONDS)
                .join();
        commitNow(consumer, leaving);
        Receiver listener = receiver;
        for (TopicPartition partition : leaving) {
            owned.remove(partition);
            if (listener != null) {
                listener.lost(partition);
            }
        }
        LOG.infof("Gave up %s", leaving);
    }

    /** Commits what has changed, without waiting. A commit that fails is made again by the next call. */
    void commitSoon(Consumer<?, ?> consumer) {
        Map<TopicPartition, OwnedPartition> owners = Map.copyOf(owned);
        Map<TopicPartition, OffsetAndMetadata> commits = committing ? Map.of() : uncommitted(consumer, owners.keySet());
        if (!commits.isEmpty()) {
            committing = true;
            consumer.commitAsync(commits, (sent, failure) -> {
                committing = false;
                if (failure == null) {
                    owners.forEach((partition, owner) ->
                            Optional.ofNullable(commits.get(partition)).ifPresent(owner::committed));
                } else {
                    LOG.debugf("A commit failed: %s", failure);
                }
            });
        }
    }

    void commitNow(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        try {
            Map<TopicPartition, OffsetAndMetadata> commits = uncommitted(consumer, partitions);
            if (!commits.isEmpty()) {
                consumer.commitSync(commits, BROKER_WAIT);
            }
        } catch (KafkaException e) {
            LOG.warnf("The last commit failed, so the next owner learns of finished jobs from the ledger: %s", e);
        }
    }

    private Map<TopicPartition, OffsetAndMetadata> uncommitted(
            Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        Map<TopicPartition, OffsetAndMetadata> commits = new HashMap<>();
        for (TopicPartition partition : partitions) {
            OwnedPartition owner = owned.get(partition);
            if (owner != null && consumer.assignment().contains(partition)) {
                position(consumer, partition)
                        .flatMap(owner::uncommitted)
                        .ifPresent(commit -> commits.put(partition, commit));
            }
        }
        return commits;
    }

    /** Empty while the consumer has yet to learn where it stands. */
    private static Optional<Long> position(Consumer<?, ?> consumer, TopicPartition partition) {
        try {
            return Optional.of(consumer.position(partition, Duration.ZERO));
        } catch (TimeoutException e) {
            return Optional.empty();
        }
    }
}
