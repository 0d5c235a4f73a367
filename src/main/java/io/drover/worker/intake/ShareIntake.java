package io.drover.worker.intake;

import io.drover.client.Connection;
import io.drover.client.Replies;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadFactory;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.FinalizedVersionRange;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.jboss.logging.Logger;

/**
 * Requests by a share group: any worker may take any record, one at a time and only when it can start it. A share
 * consumer fetches nothing while it holds a record, so there is one per slot, and one more that fetches the next job
 * as a search is about to end.
 */
public final class ShareIntake implements Intake {
    private static final Logger LOG = Logger.getLogger(ShareIntake.class);
    private static final Duration LONGEST_CLOSE = Duration.ofSeconds(3);
    /** A request that was sent before the group existed has to be solved; one of an aborted transaction must not be. */
    private static final Map<String, String> GROUP_SETTINGS =
            Map.of("share.auto.offset.reset", "earliest", "share.isolation.level", "read_committed");

    private final Connection connection;
    private final String group;
    private final Producer<byte[], byte[]> producer;
    private final int slots;
    private final ThreadFactory threadFactory;
    private final CompletableFuture<Boolean> stopping = new CompletableFuture<>();
    private final List<Thread> threads = new ArrayList<>();
    private volatile boolean joined;

    /** A consumer that dies ends its thread, which the factory's handler has to report. */
    public ShareIntake(
            Connection connection,
            String group,
            Producer<byte[], byte[]> producer,
            int slots,
            ThreadFactory threadFactory) {
        this.connection = connection;
        this.group = group;
        this.producer = producer;
        this.slots = slots;
        this.threadFactory = threadFactory;
    }

    /** Checks that the cluster has share groups, and gives the group its settings unless it has them. */
    public static void prepare(Admin admin, String group) {
        Map<String, FinalizedVersionRange> features =
                Replies.await(admin.describeFeatures().featureMetadata()).finalizedFeatures();
        FinalizedVersionRange share = features.get("share.version");
        if (share == null || share.maxVersionLevel() < 1) {
            throw new IllegalStateException("The share intake needs Kafka 4.2 or later, with the feature"
                    + " share.version at 1 or more. Upgrade the cluster, or use --intake group.");
        }
        if (isConsumerGroup(admin, group)) {
            throw new IllegalStateException(group + " is a consumer group, so it cannot be a share group."
                    + " Give the share intake a request topic of its own.");
        }
        ConfigResource resource = new ConfigResource(ConfigResource.Type.GROUP, group);
        Config current = Replies.await(admin.describeConfigs(List.of(resource)).all())
                .getOrDefault(resource, new Config(List.of()));
        List<AlterConfigOp> changes = GROUP_SETTINGS.entrySet().stream()
                .filter(wanted -> current.get(wanted.getKey()) == null
                        || !wanted.getValue()
                                .equals(current.get(wanted.getKey()).value()))
                .map(wanted -> new AlterConfigOp(
                        new ConfigEntry(wanted.getKey(), wanted.getValue()), AlterConfigOp.OpType.SET))
                .toList();
        if (!changes.isEmpty()) {
            Replies.await(
                    admin.incrementalAlterConfigs(Map.of(resource, changes)).all());
        }
    }

    private static boolean isConsumerGroup(Admin admin, String group) {
        try {
            return Replies.await(admin.describeConsumerGroups(List.of(group)).all()).values().stream()
                    .anyMatch(found -> found.groupState() != GroupState.DEAD);
        } catch (GroupIdNotFoundException e) {
            return false;
        }
    }

    @Override
    public synchronized void start(Receiver receiver) {
        String topic = connection.topics().requests();
        if (producer.partitionsFor(topic).size() > 1) {
            LOG.warnf("%s has several partitions, so a job may wait for a busy consumer while others are idle.", topic);
        }
        Object door = new Object();
        for (int lane = 0; lane <= slots; lane++) {
            Thread thread = threadFactory.newThread(
                    new ShareLane(connection, group, producer, receiver, door, stopping, () -> joined = true));
            threads.add(thread);
            thread.start();
        }
    }

    @Override
    public boolean joined() {
        return joined;
    }

    @Override
    public Optional<String> fault() {
        return Optional.empty();
    }

    @Override
    public void stopTaking() {
        stopping.complete(true);
    }

    @Override
    public synchronized void close() {
        long deadline = System.nanoTime() + LONGEST_CLOSE.toNanos();
        try {
            for (Thread thread : threads) {
                thread.join(Math.max(1, (deadline - System.nanoTime()) / 1_000_000));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
