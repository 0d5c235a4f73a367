package io.drover.worker.intake;

import io.drover.client.Connection;
import io.drover.client.Records;
import io.drover.client.Replies;
import io.drover.contract.HeaderNames;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.AcknowledgeType;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jboss.logging.Logger;

/** One share consumer: it takes a record, renews its lock until the delivery is settled, and takes the next. */
final class ShareLane implements Runnable {
    private static final Logger LOG = Logger.getLogger(ShareLane.class);
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration RENEW_INTERVAL = Duration.ofSeconds(2);
    private static final Duration BROKER_WAIT = Duration.ofSeconds(5);
    /**
     * The broker drops a record unanswered at its delivery limit, 5 by default, and a handover counts as a delivery. So
     * from this count on the record is put back as a copy, which starts again at 1; the ledger counts the crashes.
     */
    private static final int DELIVERIES_BEFORE_COPYING = 3;

    /** A share consumer refuses these, and they may be among the properties that every client is given. */
    private static final List<String> CONSUMER_GROUP_SETTINGS = List.of(
            ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG,
            ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG,
            ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
            ConsumerConfig.ISOLATION_LEVEL_CONFIG);

    private final Connection connection;
    private final String group;
    private final Producer<byte[], byte[]> producer;
    private final Receiver receiver;
    private final Object door;
    private final CompletableFuture<?> stopping;
    private final Runnable onJoined;

    /** {@code door} is the lock under which one lane at a time checks for room and takes it. */
    ShareLane(
            Connection connection,
            String group,
            Producer<byte[], byte[]> producer,
            Receiver receiver,
            Object door,
            CompletableFuture<?> stopping,
            Runnable onJoined) {
        this.connection = connection;
        this.group = group;
        this.producer = producer;
        this.receiver = receiver;
        this.door = door;
        this.stopping = stopping;
        this.onJoined = onJoined;
    }

    @Override
    public void run() {
        try {
            while (!stopping.isDone()) {
                ShareConsumer<byte[], byte[]> consumer = consumer();
                try {
                    serve(consumer);
                } catch (RetriableException | LockLostException e) {
                    // A new consumer is the one state that is known to hold no record.
                    LOG.warnf("Joining the share group afresh: %s", e.getMessage());
                } finally {
                    close(consumer);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private ShareConsumer<byte[], byte[]> consumer() {
        Map<String, Object> settings = connection.settings(Map.of());
        settings.keySet().removeAll(CONSUMER_GROUP_SETTINGS);
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, group);
        settings.put(ConsumerConfig.SHARE_ACKNOWLEDGEMENT_MODE_CONFIG, "explicit");
        settings.put(ConsumerConfig.SHARE_ACQUIRE_MODE_CONFIG, "record_limit");
        settings.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 1);
        ShareConsumer<byte[], byte[]> consumer =
                new KafkaShareConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        consumer.subscribe(List.of(connection.topics().requests()));
        return consumer;
    }

    private static void close(ShareConsumer<byte[], byte[]> consumer) {
        try {
            consumer.close(Duration.ofSeconds(2));
        } catch (KafkaException e) {
            LOG.debugf("The share consumer did not close in good order: %s", e);
        }
    }

    private void serve(ShareConsumer<byte[], byte[]> consumer) throws InterruptedException {
        // A fetch outlives the poll that sent it, so a lane that has begun to poll must go on until it gets a record.
        boolean fetching = false;
        while (!stopping.isDone()) {
            fetching = fetching || receiver.awaitRoom(POLL);
            if (fetching) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                    fetching = false;
                    take(consumer, record);
                }
                onJoined.run();
            }
        }
    }

    private void take(ShareConsumer<byte[], byte[]> consumer, ConsumerRecord<byte[], byte[]> record)
            throws InterruptedException {
        int deliveries = record.deliveryCount().orElse((short) 1);
        long firstOffset = firstOffset(record);
        Delivery delivery = new Delivery(record, firstOffset, deliveries > 1 || firstOffset != record.offset());
        if (deliveries >= DELIVERIES_BEFORE_COPYING && putBack(delivery)) {
            tell(consumer, record, AcknowledgeType.ACCEPT);
        } else if (admit(delivery)) {
            hold(consumer, delivery);
        } else {
            tell(consumer, record, AcknowledgeType.RELEASE);
        }
    }

    /** On its last deliveries a record waits here for room, as a release would bring it nearer to being dropped. */
    private boolean admit(Delivery delivery) throws InterruptedException {
        synchronized (door) {
            boolean last = delivery.record().deliveryCount().orElse((short) 1) >= DELIVERIES_BEFORE_COPYING;
            if (stopping.isDone() || !(last || receiver.awaitRoom(Duration.ZERO))) {
                return false;
            }
            receiver.accept(delivery);
            return true;
        }
    }

    private void hold(ShareConsumer<byte[], byte[]> consumer, Delivery delivery) {
        try {
            while (true) {
                Optional<Boolean> acknowledged = delivery.settled()
                        .thenApply(Optional::of)
                        .completeOnTimeout(Optional.empty(), RENEW_INTERVAL.toMillis(), TimeUnit.MILLISECONDS)
                        .join();
                if (acknowledged.isPresent()) {
                    tell(
                            consumer,
                            delivery.record(),
                            acknowledged.get() ? AcknowledgeType.ACCEPT : AcknowledgeType.RELEASE);
                    return;
                }
                renew(consumer, delivery.record());
            }
        } finally {
            if (!delivery.settled().isDone()) {
                delivery.withdraw();
                delivery.settled().join();
            }
        }
    }

    /** The consumer takes a record's next acknowledgement only after a poll has returned it again. */
    private static void renew(ShareConsumer<byte[], byte[]> consumer, ConsumerRecord<byte[], byte[]> record) {
        tell(consumer, record, AcknowledgeType.RENEW);
        for (ConsumerRecord<byte[], byte[]> again : consumer.poll(BROKER_WAIT)) {
            if (again.partition() == record.partition() && again.offset() == record.offset()) {
                return;
            }
        }
        throw new LockLostException("the renewed record did not come back");
    }

    /** Without the commit, the next poll would fetch records ahead, whose locks nothing renews. */
    private static void tell(
            ShareConsumer<byte[], byte[]> consumer, ConsumerRecord<byte[], byte[]> record, AcknowledgeType type) {
        consumer.acknowledge(record, type);
        for (Optional<KafkaException> failure : consumer.commitSync(BROKER_WAIT).values()) {
            if (failure.isPresent()) {
                throw new LockLostException(type + " of offset " + record.offset() + " failed: " + failure.get());
            }
        }
    }

    private boolean putBack(Delivery delivery) {
        ConsumerRecord<byte[], byte[]> record = delivery.record();
        ProducerRecord<byte[], byte[]> copy = new ProducerRecord<>(
                record.topic(),
                record.partition(),
                record.timestamp() < 0 ? null : record.timestamp(),
                record.key(),
                record.value(),
                delivery.sendersHeaders());
        copy.headers()
                .add(
                        HeaderNames.FIRST_OFFSET,
                        Records.bytes(String.valueOf(delivery.origin().offset())));
        try {
            Replies.await(producer.send(copy));
            return true;
        } catch (KafkaException e) {
            LOG.warnf("%s cannot be put back, and is near the broker's delivery limit: %s", delivery.origin(), e);
            return false;
        }
    }

    private static long firstOffset(ConsumerRecord<byte[], byte[]> record) {
        String first = Records.header(record.headers(), HeaderNames.FIRST_OFFSET);
        return first.matches("\\d{1,18}") ? Long.parseLong(first) : record.offset();
    }

    private static final class LockLostException extends RuntimeException {
        private static final long serialVersionUID = 1;

        LockLostException(String why) {
            super("a record's lock is lost: " + why);
        }
    }
}
