package io.drover.worker.handling;

import io.drover.job.JobLimits;
import io.drover.worker.Capacity;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/**
 * What a worker's deliveries compete for.
 *
 * @param requests memory for decoded requests
 * @param searches slots, and memory for searches
 * @param fetching lets one referenced problem at a time be held undecoded
 */
record Floor(
        JobLimits limits,
        Admission requests,
        Admission searches,
        Semaphore fetching,
        Turns turns,
        Occupancy occupancy) {

    static Floor of(Capacity capacity, Duration longestTimeLimit) {
        return new Floor(
                new JobLimits(capacity.slots(), capacity.searchBytes(), longestTimeLimit),
                new Admission(0, capacity.requestBytes()),
                new Admission(capacity.slots(), capacity.searchBytes()),
                new Semaphore(1, true),
                new Turns(),
                new Occupancy(capacity.slots()));
    }
}
