package io.drover.job;

import io.drover.contract.JobError;
import java.util.ArrayList;
import java.util.List;

/** Collects a request's errors, so that its sender learns of several at once, but never of a million. */
public final class Faults {
    private static final int MOST = 10;

    private final List<JobError> errors = new ArrayList<>();

    /** Notes an error, and throws them all once there are enough. */
    public void add(JobError error) {
        errors.add(error);
        if (errors.size() >= MOST) {
            throwIfAny();
        }
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new InvalidRequestException(errors);
        }
    }
}
