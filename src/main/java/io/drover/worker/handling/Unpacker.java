package io.drover.worker.handling;

import io.drover.client.Records;
import io.drover.contract.DecodingException;
import io.drover.contract.HeaderNames;
import io.drover.contract.Json;
import io.drover.contract.Parcel;
import io.drover.contract.ProblemReference;
import io.drover.contract.SolveRequest;
import io.drover.job.ErrorCode;
import io.drover.job.InvalidRequestException;
import io.drover.job.JobLimits;
import io.drover.worker.intake.Delivery;
import org.jspecify.annotations.Nullable;

/** Decodes a delivery's request, and the problem that it refers to, each only once memory has been set aside for it. */
final class Unpacker implements AutoCloseable {
    private final Services services;
    private final Floor floor;
    private final Delivery delivery;
    private final long ticket;
    private Admission.@Nullable Claim memory;

    Unpacker(Services services, Floor floor, Delivery delivery, long ticket) {
        this.services = services;
        this.floor = floor;
        this.delivery = delivery;
        this.ticket = ticket;
    }

    /** Throws {@link DecodingException}, or {@link InvalidRequestException} for a request that can never fit. */
    SolveRequest request() {
        return open(delivery.record().value(), Records.header(delivery.record().headers(), HeaderNames.CONTENT_TYPE));
    }

    /** Puts the stored problem in the place of the reference. Throws {@link InvalidRequestException}. */
    void resolve(SolveRequest request, ProblemReference reference) {
        // Holding on to one claim while waiting for a larger could deadlock.
        close();
        floor.fetching().acquireUninterruptibly();
        try {
            if (delivery.withdrawn().isDone()) {
                throw new WithdrawnException();
            }
            byte[] bytes = services.references().fetch(reference);
            boolean avro = bytes.length > 0 && (bytes[0] == 0 || bytes[0] == (byte) 0xC3);
            SolveRequest stored = open(bytes, avro ? "" : Json.CONTENT_TYPE);
            if (stored.getReference().isPresent()) {
                throw new DecodingException("It is itself a reference.");
            }
            request.setGtsp(stored.getGtsp().orElse(null));
            request.setAssignment(stored.getAssignment().orElse(null));
            request.setReference(null);
        } catch (DecodingException e) {
            throw new InvalidRequestException(ErrorCode.BAD_REFERENCE.at(
                    "reference",
                    null,
                    "What is stored is not a request with a problem: " + e.getMessage(),
                    "Store a SolveRequest, in Avro or in JSON."));
        } finally {
            floor.fetching().release();
        }
    }

    private SolveRequest open(byte @Nullable [] bytes, String contentType) {
        String key = Records.text(delivery.record().key());
        Parcel<SolveRequest> parcel = services.patience()
                .insist(
                        "decode a request",
                        delivery.withdrawn(),
                        () -> services.connection().codec().request(bytes, contentType, key));
        long limit = services.capacity().requestBytes();
        if (parcel.heapBytes() > limit) {
            throw new InvalidRequestException(ErrorCode.TOO_LARGE.error(
                    "The decoded request needs about " + JobLimits.megabytes(parcel.heapBytes())
                            + " of memory; the limit here is " + JobLimits.megabytes(limit) + ".",
                    "Give the worker a larger heap, or give points or a graph in place of a matrix."));
        }
        Admission.Claim claim = floor.requests().claim(ticket, 0, parcel.heapBytes());
        memory = claim;
        Waits.result(claim.granted(), delivery.withdrawn());
        return parcel.open();
    }

    /** Gives the memory back. */
    @Override
    public void close() {
        if (memory != null) {
            memory.close();
        }
    }
}
