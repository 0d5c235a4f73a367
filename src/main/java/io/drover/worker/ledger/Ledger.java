package io.drover.worker.ledger;

import io.drover.client.Connection;
import io.drover.client.Records;
import io.drover.contract.Codec;
import io.drover.contract.DecodingException;
import io.drover.contract.KnownSchemas;
import io.drover.contract.LedgerEntry;
import io.drover.contract.Origin;
import io.drover.contract.ResultAddress;
import io.drover.contract.SolveResult;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.jboss.logging.Logger;

/**
 * The ledger topic. A job's entries go to the partition with its request's number, so a worker reads only the
 * partitions whose requests it handles, and of those only the last records. Calls throw Kafka's exceptions.
 */
public final class Ledger implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Ledger.class);

    /** What this worker has read of the entries of one request partition. */
    private static final class Shelf {
        private final LedgerIndex index;
        private long readUpTo = -1;

        Shelf(int span) {
            index = new LedgerIndex(span);
        }
    }

    private final Connection connection;
    private final String topic;
    private final Codec entryCodec;
    private final Producer<byte[], byte[]> producer;
    private final RangeReader reader;
    private final int partitions;
    private final int span;
    private final boolean shared;
    private final Map<Integer, Shelf> shelves = new ConcurrentHashMap<>();

    /**
     * Opens the ledger, whose entries are in single-object encoding whatever the deployment's.
     *
     * @param span how many of a partition's last records are remembered
     * @param shared whether other workers handle the same request partitions, so that each look-up has to catch up
     */
    public Ledger(
            Connection connection, KnownSchemas schemas, Producer<byte[], byte[]> producer, int span, boolean shared) {
        this.connection = connection;
        this.topic = connection.topics().ledger();
        this.entryCodec = new Codec(schemas, null);
        this.producer = producer;
        this.span = span;
        this.shared = shared;
        this.reader = new RangeReader(connection);
        try {
            this.partitions = reader.partitionCount(topic);
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    /** The latest entry of the job with this id in the request's partition. */
    public Optional<LedgerEntry> find(Origin origin, String jobId) {
        Shelf shelf = shelves.computeIfAbsent(origin.partition(), partition -> new Shelf(span));
        TopicPartition partition = partitionOf(origin);
        synchronized (shelf) {
            if (shared || shelf.readUpTo < 0) {
                long end = reader.endOf(partition);
                long start = Math.max(shelf.readUpTo, Math.max(0, end - span));
                reader.read(
                        partition,
                        start,
                        end,
                        record -> entryOf(record)
                                .ifPresent(entry -> shelf.index.note(record.key(), record.offset(), entry.getEpoch())));
                shelf.readUpTo = end;
            }
        }
        byte[] key = key(origin, jobId);
        OptionalLong offset = shelf.index.offsetOf(key);
        return offset.isEmpty()
                ? Optional.empty()
                : reader.at(partition, offset.getAsLong())
                        .filter(record -> Arrays.equals(record.key(), key))
                        .flatMap(this::entryOf);
    }

    /** Completes when the broker has the entry, and {@link #find} would give it. */
    public CompletableFuture<?> write(Origin origin, String jobId, LedgerEntry entry) {
        byte[] key = key(origin, jobId);
        long epoch = entry.getEpoch();
        CompletableFuture<Boolean> written = new CompletableFuture<>();
        producer.send(
                new ProducerRecord<>(topic, partitionOf(origin).partition(), key, entryCodec.encode(topic, entry)),
                (sent, failure) -> {
                    if (failure != null) {
                        written.completeExceptionally(failure);
                        return;
                    }
                    Shelf shelf = shelves.get(origin.partition());
                    if (shelf != null) {
                        shelf.index.note(key, sent.offset(), epoch);
                    }
                    written.complete(true);
                });
        return written;
    }

    /** The result that an entry points to; empty if it has expired or may not be read. */
    public Optional<SolveResult> result(ResultAddress address, String jobId) {
        try {
            return reader.at(new TopicPartition(address.getTopic(), address.getPartition()), address.getOffset())
                    .map(record -> connection.codec().decode(SolveResult.class, record.value()))
                    .filter(result -> result.getJobId().equals(jobId));
        } catch (AuthorizationException | DecodingException e) {
            LOG.warnf("The stored result on %s cannot be read, so the job is solved again: %s", address.getTopic(), e);
            return Optional.empty();
        }
    }

    /** Drops what is known of a request partition, which another worker may now write about. */
    public void forget(int requestPartition) {
        shelves.remove(requestPartition);
    }

    private TopicPartition partitionOf(Origin origin) {
        return new TopicPartition(topic, origin.partition() % partitions);
    }

    /** Request partitions that share a ledger partition may have different owners, so their keys are kept apart. */
    private static byte[] key(Origin origin, String jobId) {
        return Records.bytes(origin.topic() + "/" + origin.partition() + "/" + jobId);
    }

    private Optional<LedgerEntry> entryOf(ConsumerRecord<byte[], byte[]> record) {
        try {
            return record.key() == null
                    ? Optional.empty()
                    : Optional.of(entryCodec.decode(LedgerEntry.class, record.value()));
        } catch (DecodingException e) {
            LOG.warnf("Skipped offset %d of ledger partition %d: %s", record.offset(), record.partition(), e);
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        reader.close();
    }
}
