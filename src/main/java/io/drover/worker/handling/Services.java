package io.drover.worker.handling;

import io.drover.client.Connection;
import io.drover.worker.Capacity;
import io.drover.worker.WorkerConfig;
import io.drover.worker.ledger.Ledger;
import io.drover.worker.reference.References;
import io.drover.worker.telemetry.Meters;
import io.opentelemetry.api.trace.Tracer;
import org.apache.kafka.clients.producer.Producer;

/** What the handling of every delivery shares. */
public record Services(
        String workerId,
        WorkerConfig config,
        Capacity capacity,
        Connection connection,
        Producer<byte[], byte[]> producer,
        Ledger ledger,
        Cancellations cancellations,
        ReplyTopics replyTopics,
        References references,
        Patience patience,
        Meters meters,
        Tracer tracer) {}
