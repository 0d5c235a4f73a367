package io.drover.job;

import io.drover.contract.JobError;
import java.util.List;

/** The request is at fault. The job ends as {@code INVALID} with these errors. */
public final class InvalidRequestException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<JobError> errors;

    public InvalidRequestException(JobError error) {
        this(List.of(error));
    }

    public InvalidRequestException(List<JobError> errors) {
        super(errors.get(0).getMessage());
        this.errors = List.copyOf(errors);
    }

    public List<JobError> errors() {
        return errors;
    }
}
