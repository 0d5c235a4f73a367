package io.drover.job;

import io.drover.contract.JobError;
import io.drover.contract.SolveRequest;
import io.drover.contract.SolveResult;
import io.drover.contract.Status;
import io.drover.contract.StopReason;
import java.util.List;
import java.util.Map;

/** Results without a solution. They are small whatever the request holds. */
public final class Results {
    private static final int LONGEST_ALGORITHM = 64;

    private Results() {}

    public static SolveResult invalid(SolveRequest request, List<JobError> errors) {
        return answering(request, Status.INVALID, StopReason.NOT_SEARCHED)
                .setErrors(errors)
                .build();
    }

    public static SolveResult failed(SolveRequest request, JobError error) {
        return answering(request, Status.FAILED, StopReason.ERROR)
                .setErrors(List.of(error))
                .build();
    }

    /** For a job that ran out of memory or met a bug. */
    public static SolveResult failed(SolveRequest request, Throwable cause) {
        return failed(
                request,
                cause instanceof OutOfMemoryError
                        ? ErrorCode.TOO_LARGE.error("The job ran out of memory.", "Give the process a larger heap.")
                        : ErrorCode.INTERNAL.error(
                                "The solver failed: " + cause, "Report this, with the request if you can."));
    }

    static SolveResult.Builder answering(SolveRequest request, Status status, StopReason reason) {
        return SolveResult.newBuilder()
                .setJobId(cut(request.getJobId(), RequestRules.LONGEST_JOB_ID))
                .setStatus(status)
                .setStopReason(reason)
                .setAlgorithm(cut(request.getAlgorithm(), LONGEST_ALGORITHM))
                .setSeed(request.getSeed())
                .setThreads(request.getThreads())
                .setMetadata(RequestRules.fits(request.getMetadata()) ? request.getMetadata() : Map.of());
    }

    private static String cut(String text, int longest) {
        return text.substring(0, Math.min(text.length(), longest));
    }
}
