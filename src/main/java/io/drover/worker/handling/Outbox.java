package io.drover.worker.handling;

import io.drover.client.Records;
import io.drover.contract.HeaderNames;
import io.drover.contract.JobError;
import io.drover.contract.RegistryException;
import io.drover.contract.ResultAddress;
import io.drover.contract.SolveProgress;
import io.drover.contract.SolveRequest;
import io.drover.contract.SolveResult;
import io.drover.contract.Topics;
import io.drover.job.ErrorCode;
import io.drover.job.Results;
import io.drover.worker.intake.Delivery;
import io.drover.worker.telemetry.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Publishes the events of one delivery. Progress may be dropped; a result or a dead letter is tried until it is sent.
 */
final class Outbox {
    /** A result as the broker has it. */
    record Published(SolveResult result, ResultAddress address) {}

    private static final Logger LOG = Logger.getLogger(Outbox.class);
    private static final int LONGEST_ERROR_HEADER = 1000;

    private final Services services;
    private final Topics topics;
    private final Delivery delivery;
    private final Trace trace;
    private String resultTopic;

    Outbox(Services services, Delivery delivery, Trace trace) {
        this.services = services;
        this.topics = services.connection().topics();
        this.delivery = delivery;
        this.trace = trace;
        this.resultTopic = topics.results();
    }

    /** Sends the result to this topic instead, or throws {@code InvalidRequestException} if it may not go there. */
    void replyTo(String topic) {
        resultTopic = services.patience().insist("look up a reply topic", delivery.withdrawn(), () -> {
            services.replyTopics().check(topic);
            return topic;
        });
    }

    void progress(SolveProgress progress, int attempt) {
        progress.setWorker(services.workerId());
        progress.setOrigin(delivery.origin().toString());
        progress.setAttempt(attempt);
        try {
            send(event(topics.progress(), progress.getJobId(), progress));
        } catch (KafkaException | RegistryException e) {
            LOG.debugf("Dropped a progress event: %s", e);
        }
    }

    /** Returns when the broker has the result, or the small one that stands in for a result that is too large. */
    Published result(SolveRequest request, SolveResult result) {
        result.setWorker(services.workerId());
        result.setOrigin(delivery.origin().toString());
        Published published =
                services.patience().insist("publish a result", delivery.abandoned(), () -> tryResult(request, result));
        services.meters().answered(request, published.result());
        trace.answered(request, published.result());
        LOG.infof(
                "%s, %s%s",
                published.result().getStatus(),
                published.result().getStopReason(),
                published.result().getCost().map(cost -> ", cost " + cost).orElse(""));
        return published;
    }

    private Published tryResult(SolveRequest request, SolveResult result) {
        try {
            return sendFitting(request, result);
        } catch (KafkaException e) {
            if (resultTopic.equals(topics.results())
                    || (!refused(e) && services.replyTopics().exists(resultTopic))) {
                throw e;
            }
            LOG.warnf(
                    "The reply topic %s does not take the result, which goes to %s: %s",
                    resultTopic, topics.results(), e);
            resultTopic = topics.results();
            return sendFitting(request, result);
        }
    }

    private static boolean refused(KafkaException failure) {
        return failure instanceof TopicAuthorizationException
                || failure instanceof InvalidRecordException
                || failure instanceof RecordTooLargeException
                || failure instanceof RecordBatchTooLargeException;
    }

    private Published sendFitting(SolveRequest request, SolveResult result) {
        try {
            return sendResult(result);
        } catch (RecordTooLargeException | RecordBatchTooLargeException e) {
            SolveResult small = Results.failed(
                    request,
                    ErrorCode.RESULT_TOO_LARGE.error(
                            "The result is too large for the topic " + resultTopic + ".",
                            "Raise its max.message.bytes, or leave out the labels or the route."));
            small.setWorker(result.getWorker());
            small.setOrigin(delivery.origin().toString());
            small.setAttempt(result.getAttempt());
            return sendResult(small);
        }
    }

    private Published sendResult(SolveResult result) {
        RecordMetadata sent = Waits.result(send(event(resultTopic, result.getJobId(), result)), delivery.abandoned());
        return new Published(result, new ResultAddress(sent.topic(), sent.partition(), sent.offset()));
    }

    /** Returns when the dead-letter topic has the original record or, if that does not fit, a note of where it is. */
    void deadLetter(JobError error) {
        String message = error.getMessage();
        List<Header> cause = List.of(
                header(HeaderNames.ERROR_CODE, error.getCode()),
                header(HeaderNames.ERROR, message.substring(0, Math.min(message.length(), LONGEST_ERROR_HEADER))),
                header(HeaderNames.ORIGIN, delivery.origin().toString()));
        byte[] value = delivery.record().value();
        services.patience().insist("publish a dead letter", delivery.abandoned(), () -> {
            try {
                return sendDeadLetter(delivery.record().key(), value, delivery.sendersHeaders(), cause);
            } catch (RecordTooLargeException | RecordBatchTooLargeException e) {
                String size = String.valueOf(value == null ? 0 : value.length);
                return sendDeadLetter(null, null, List.of(header(HeaderNames.OMITTED_BYTES, size)), cause);
            }
        });
        services.meters().deadLettered(error.getCode());
        LOG.warnf("Dead letter for %s: %s", delivery.origin(), error.getCode());
    }

    private RecordMetadata sendDeadLetter(
            byte @Nullable [] key, byte @Nullable [] value, List<Header> own, List<Header> cause) {
        List<Header> headers = new ArrayList<>(own);
        headers.addAll(cause);
        return Waits.result(
                send(new ProducerRecord<>(topics.deadLetter(), null, key, value, headers)), delivery.abandoned());
    }

    private ProducerRecord<byte[], byte[]> event(String topic, String jobId, SpecificRecord message) {
        // Reply topics share the subject of the results topic, so a sender cannot fill the registry.
        String subject = message instanceof SolveResult ? topics.results() : topic;
        byte[] value = services.connection().codec().encode(subject, message);
        return new ProducerRecord<>(topic, null, Records.bytes(jobId), value, trace.headers());
    }

    private CompletableFuture<RecordMetadata> send(ProducerRecord<byte[], byte[]> record) {
        CompletableFuture<RecordMetadata> sent = new CompletableFuture<>();
        services.producer().send(record, (metadata, failure) -> {
            if (failure == null) {
                sent.complete(metadata);
            } else {
                sent.completeExceptionally(failure);
            }
        });
        return sent;
    }

    private static Header header(String name, String value) {
        return new RecordHeader(name, Records.bytes(value));
    }
}
