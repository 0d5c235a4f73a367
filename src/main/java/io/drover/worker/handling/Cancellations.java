package io.drover.worker.handling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The recent cancel commands, and the jobs that wait to hear of one. */
public final class Cancellations {
    static final int REMEMBERED = 10_000;

    /** A command is about requests sent before it, give or take the difference between two senders' clocks. */
    private static final long CLOCK_SKEW_MILLIS = 5000;

    /** One job's interest in being cancelled. */
    final class Watch implements AutoCloseable {
        private final String jobId;
        private final CompletableFuture<Boolean> cancelled = new CompletableFuture<>();

        private Watch(String jobId) {
            this.jobId = jobId;
        }

        CompletableFuture<?> cancelled() {
            return cancelled;
        }

        @Override
        public void close() {
            synchronized (Cancellations.this) {
                watches.computeIfPresent(jobId, (id, all) -> all.remove(this) && all.isEmpty() ? null : all);
            }
        }
    }

    private final Map<String, Long> commandTimes = new LinkedHashMap<>();
    private final Map<String, List<Watch>> watches = new HashMap<>();

    synchronized void cancel(String jobId, long commandTimestamp) {
        commandTimes.remove(jobId);
        commandTimes.put(jobId, commandTimestamp);
        if (commandTimes.size() > REMEMBERED) {
            commandTimes.remove(commandTimes.keySet().iterator().next());
        }
        List.copyOf(watches.getOrDefault(jobId, List.of())).forEach(watch -> watch.cancelled.complete(true));
    }

    synchronized Watch watch(String jobId, long requestTimestamp) {
        Watch watch = new Watch(jobId);
        watches.computeIfAbsent(jobId, id -> new ArrayList<>()).add(watch);
        Long commandTimestamp = commandTimes.get(jobId);
        if (commandTimestamp != null && requestTimestamp <= commandTimestamp + CLOCK_SKEW_MILLIS) {
            watch.cancelled.complete(true);
        }
        return watch;
    }
}
