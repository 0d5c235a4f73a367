package io.drover.worker.handling;

import io.drover.client.Records;
import io.drover.contract.DecodingException;
import io.drover.contract.JobError;
import io.drover.contract.Mode;
import io.drover.contract.RequestDigest;
import io.drover.contract.SolveRequest;
import io.drover.contract.SolveResult;
import io.drover.job.ErrorCode;
import io.drover.job.InvalidRequestException;
import io.drover.job.Job;
import io.drover.job.RequestRules;
import io.drover.job.Results;
import io.drover.worker.intake.Delivery;
import io.drover.worker.telemetry.Trace;
import java.util.List;
import java.util.concurrent.Executor;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/** The way of one delivery: decode, look up, validate, solve, publish, and only then acknowledge. */
final class Handling {
    private static final Logger LOG = Logger.getLogger(Handling.class);
    private static final String JOB_ID = "jobId";

    private final Services services;
    private final Floor floor;
    private final Delivery delivery;
    private final long ticket;
    private final Trace trace;
    private final Outbox outbox;
    private final Unpacker unpacker;

    Handling(Services services, Floor floor, Delivery delivery, long ticket) {
        this.services = services;
        this.floor = floor;
        this.delivery = delivery;
        this.ticket = ticket;
        this.trace = new Trace(services.tracer(), delivery.record());
        this.outbox = new Outbox(services, delivery, trace);
        this.unpacker = new Unpacker(services, floor, delivery, ticket);
    }

    /** Decodes on this thread, which keeps the order of arrival, and goes on with the rest on another. */
    void begin(Executor threads) {
        String key = Records.text(delivery.record().key());
        try {
            SolveRequest request = unpacker.request();
            String digest = RequestDigest.of(request);
            Turns.Turn turn = floor.turns().take(delivery.origin().partition() + "/" + request.getJobId(), digest);
            threads.execute(() -> settleAfter(request.getJobId(), () -> answer(request, digest, turn)));
        } catch (WithdrawnException e) {
            end();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            threads.execute(() -> settleAfter(key, () -> reject(key, e)));
        }
    }

    /**
     * Acknowledges if the work returns. Any failure but a withdrawal is the worker's, and is left to end the thread.
     */
    private void settleAfter(String jobId, Runnable work) {
        MDC.put(JOB_ID, RequestRules.isJobId(jobId) ? jobId : "?");
        try {
            work.run();
            delivery.acknowledge();
        } catch (WithdrawnException e) {
            LOG.debugf("%s is left to the next worker", delivery.origin());
        } finally {
            MDC.remove(JOB_ID);
            end();
        }
    }

    private void end() {
        unpacker.close();
        trace.close();
        delivery.release();
        floor.occupancy().gone(delivery);
    }

    private void reject(String key, Throwable cause) {
        SolveRequest unread = SolveRequest.newBuilder().setJobId(key).build();
        SolveResult result;
        if (cause instanceof InvalidRequestException tooLarge) {
            result = Results.invalid(unread, tooLarge.errors());
        } else if (cause instanceof DecodingException) {
            JobError error = ErrorCode.UNDECODABLE.error(
                    String.valueOf(cause.getMessage()), "Send a SolveRequest in an encoding that the worker reads.");
            result = Results.invalid(unread, List.of(error));
        } else {
            LOG.error("Decoding failed", cause);
            result = Results.failed(unread, cause);
        }
        outbox.deadLetter(result.getErrors().get(0));
        if (RequestRules.isJobId(key)) {
            outbox.result(unread, result);
        }
    }

    private void answer(SolveRequest request, String digest, Turns.Turn turn) {
        SolveResult refusal;
        try (turn) {
            request.getReplyTopic().ifPresent(outbox::replyTo);
            RequestRules.check(request, floor.limits());
            if (request.getMode() == Mode.SOLVE) {
                solveOnce(request, digest, turn);
            } else {
                turn.close();
                inspect(request);
            }
            return;
        } catch (InvalidRequestException e) {
            refusal = Results.invalid(request, e.errors());
        } catch (WithdrawnException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            if (delivery.withdrawn().isDone()) {
                // The clients may have been closed under it, which is no reason to fail the job.
                throw new WithdrawnException();
            }
            LOG.error("The job failed", e);
            refusal = Results.failed(request, e);
        }
        floor.occupancy().answering(delivery);
        outbox.result(request, refusal);
    }

    private void solveOnce(SolveRequest request, String digest, Turns.Turn turn) {
        History history = new History(services, delivery, request.getJobId(), digest);
        History.Finding finding = turn.await(delivery.withdrawn())
                ? history.consult(() -> floor.occupancy().waiting(delivery, 0))
                : History.Finding.CLASH;
        switch (finding) {
            case OPEN -> {
                Job job = validate(request);
                turn.accept();
                new Solving(services, floor, delivery, outbox, trace, history).run(request, job, ticket);
            }
            case REPEAT -> {
                SolveResult stored = history.storedResult();
                stored.setRepeat(true);
                stored.setMetadata(request.getMetadata());
                outbox.result(request, stored);
            }
            case CLASH ->
                throw new InvalidRequestException(ErrorCode.JOB_ID_IN_USE.at(
                        "jobId", request.getJobId(), "Another request has this job id.", "Give each job its own id."));
            case ANSWERED -> LOG.debugf("%s was answered before", delivery.origin());
        }
    }

    /** Validating and evaluating are quick: they take no slot, wait behind no search and leave the id free. */
    private void inspect(SolveRequest request) {
        Job job = validate(request);
        SolveResult result;
        long bytes = request.getInitialSolution().isPresent() ? job.estimatedBytes() : 0;
        try (Admission.Claim claim = floor.searches().claim(Long.MIN_VALUE + ticket, 0, bytes)) {
            Waits.result(claim.granted(), delivery.withdrawn());
            result = job.run(progress -> {});
        }
        floor.occupancy().answering(delivery);
        outbox.result(request, result);
    }

    private Job validate(SolveRequest request) {
        request.getReference().ifPresent(reference -> unpacker.resolve(request, reference));
        return Job.of(request, floor.limits());
    }
}
