package io.drover.worker.intake;

import io.drover.worker.Capacity;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Multi;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Flow;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Requests by a consumer group, through SmallRye's Kafka connector. When the worker is full the connector pauses its
 * partitions and goes on polling, so a job of any length causes no rebalance.
 */
@Singleton
public final class GroupIntake implements Intake {
    private static final String CHANNEL = "requests";
    private static final Logger LOG = Logger.getLogger(GroupIntake.class);
    private static final Duration COMMIT_INTERVAL = Duration.ofMillis(200);
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(90);

    private final Multi<Message<byte[]>> requests;
    private final KafkaClientService clients;
    private final Assignment assignment;
    private final ReadAhead readAhead;
    private final ScheduledExecutorService committer =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "drover-commit"));

    private volatile Flow.@Nullable Subscription subscription;
    private volatile @Nullable String failure;
    private volatile long heardFromNanos;

    GroupIntake(
            @Channel(CHANNEL) Multi<Message<byte[]>> requests,
            KafkaClientService clients,
            @Identifier(Assignment.NAME) Assignment assignment,
            Capacity capacity) {
        this.requests = requests;
        this.clients = clients;
        this.assignment = assignment;
        this.readAhead = new ReadAhead(capacity.records(), capacity.recordBytes(), this::askForOne);
    }

    @Override
    public void start(Receiver receiver) {
        assignment.reportLossesTo(receiver);
        heardFromNanos = System.nanoTime();
        requests.subscribe()
                .with(
                        started -> {
                            subscription = started;
                            readAhead.askIfRoom();
                        },
                        message -> take(message, receiver),
                        cause -> failure = "The consumer has failed: " + cause,
                        () -> failure = "The consumer has ended.");
        long interval = COMMIT_INTERVAL.toMillis();
        committer.scheduleWithFixedDelay(this::commit, interval, interval, TimeUnit.MILLISECONDS);
    }

    private void askForOne() {
        Flow.Subscription stream = subscription;
        if (stream != null) {
            stream.request(1);
        }
    }

    private void take(Message<byte[]> message, Receiver receiver) {
        ConsumerRecord<byte[], byte[]> record = recordOf(message);
        // This only ends SmallRye's interest in the message. What Kafka is told is up to the assignment.
        message.ack();
        int size = record.value() == null ? 0 : record.value().length;
        Optional<Delivery> delivery = readAhead.arrived(size)
                ? assignment.of(record).flatMap(partition -> partition.deliver(record))
                : Optional.empty();
        if (delivery.isPresent()) {
            delivery.get().settled().thenRun(() -> readAhead.settled(size));
            receiver.accept(delivery.get());
        } else {
            readAhead.settled(size);
        }
    }

    @SuppressWarnings("unchecked") // The channel's deserialisers give byte arrays.
    private static ConsumerRecord<byte[], byte[]> recordOf(Message<byte[]> message) {
        return message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
    }

    private void commit() {
        try {
            onPollingThread(assignment::commitSoon, LONGEST_SILENCE);
            heardFromNanos = System.nanoTime();
        } catch (RuntimeException e) {
            LOG.debugf("No commit this time: %s", e);
        }
    }

    private void onPollingThread(java.util.function.Consumer<Consumer<Object, Object>> action, Duration longest) {
        clients.getConsumer(CHANNEL).runOnPollingThread(action).await().atMost(longest);
    }

    @Override
    public boolean joined() {
        return assignment.joined();
    }

    @Override
    public Optional<String> fault() {
        if (subscription != null && failure == null && System.nanoTime() - heardFromNanos > LONGEST_SILENCE.toNanos()) {
            return Optional.of("The consumer has not answered for " + LONGEST_SILENCE.toSeconds() + " s.");
        }
        return Optional.ofNullable(failure);
    }

    @Override
    public void stopTaking() {
        readAhead.stop();
    }

    /** The connector closes the consumer afterwards, which leaves the group. */
    @Override
    public void close() {
        committer.shutdown();
        if (subscription != null && failure == null) {
            try {
                onPollingThread(
                        consumer -> assignment.commitNow(consumer, consumer.assignment()), Duration.ofSeconds(5));
            } catch (RuntimeException e) {
                LOG.warnf("No last commit: %s", e);
            }
        }
    }
}
