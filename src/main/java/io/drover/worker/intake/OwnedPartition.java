package io.drover.worker.intake;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.jspecify.annotations.Nullable;

/** One partition, from its assignment to this worker until its revocation. */
final class OwnedPartition {
    /** A job that killed its worker is among the first that the partition's next owner meets. */
    private static final int SUSPECT_DELIVERIES = 300;

    private final OpenOffsets offsets;
    private final Set<Long> onTheWay = new HashSet<>();
    private final Set<Delivery> out = new HashSet<>();
    private long deliveries;
    private boolean revoked;
    private @Nullable OffsetAndMetadata committed;

    OwnedPartition(@Nullable OffsetAndMetadata committed) {
        this.offsets = new OpenOffsets(committed);
        this.committed = committed;
    }

    /** Called as the consumer reads a record, before SmallRye queues it. */
    synchronized void read(long offset) {
        if (offsets.read(offset)) {
            onTheWay.add(offset);
        }
    }

    /** Empty for a record that has been answered, or that was read before the partition last changed hands. */
    synchronized Optional<Delivery> deliver(ConsumerRecord<byte[], byte[]> record) {
        if (revoked || !onTheWay.remove(record.offset())) {
            return Optional.empty();
        }
        Delivery delivery = new Delivery(record, record.offset(), deliveries++ < SUSPECT_DELIVERIES);
        out.add(delivery);
        delivery.settled().thenRun(this::collectSettled);
        return Optional.of(delivery);
    }

    private synchronized void collectSettled() {
        out.removeIf(delivery -> {
            Boolean acknowledged = delivery.settled().getNow(null);
            if (Boolean.TRUE.equals(acknowledged)) {
                offsets.answered(delivery.record().offset());
            }
            return acknowledged != null;
        });
    }

    /** Withdraws every delivery. The future completes when they are all settled. */
    CompletableFuture<?> revoke() {
        List<Delivery> unsettled;
        synchronized (this) {
            revoked = true;
            unsettled = List.copyOf(out);
        }
        unsettled.forEach(Delivery::withdraw);
        return CompletableFuture.allOf(unsettled.stream().map(Delivery::settled).toArray(CompletableFuture<?>[]::new));
    }

    /** What to commit, unless the broker has it already. */
    synchronized Optional<OffsetAndMetadata> uncommitted(long position) {
        collectSettled();
        return Optional.of(offsets.commit(position)).filter(commit -> !commit.equals(committed));
    }

    synchronized void committed(OffsetAndMetadata commit) {
        committed = commit;
    }
}
