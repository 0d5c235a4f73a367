package io.drover.job;

import java.time.Duration;

/**
 * The most that one job may ask of the process that runs it.
 *
 * @param bytes heap for the search, beyond the request itself
 */
public record JobLimits(int threads, long bytes, Duration timeLimit) {
    private static final int MOST_THREADS = 256;

    /** The limits of a process that runs a single job. */
    public static JobLimits ofThisProcess() {
        return new JobLimits(MOST_THREADS, Runtime.getRuntime().maxMemory(), Duration.ofDays(365));
    }

    /** A size as error messages give it. */
    public static String megabytes(long bytes) {
        return (long) Math.ceil(bytes / (double) (1 << 20)) + " MB";
    }
}
