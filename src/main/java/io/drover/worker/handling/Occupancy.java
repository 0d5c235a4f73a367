package io.drover.worker.handling;

import io.drover.worker.intake.Delivery;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The deliveries in hand, the slots that each takes or is about to, and until when. */
final class Occupancy {
    /** A job that is taken this long before a slot is free has been fetched and decoded by the time it is. */
    private static final long LEAD_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private static final long UNKNOWN = Long.MAX_VALUE;

    private enum Stage {
        WAITING,
        SEARCHING,
        ANSWERING
    }

    private record Use(Stage stage, int slots, long untilNanos) {}

    private final int totalSlots;
    private final long startNanos = System.nanoTime();
    private final Map<Delivery, Use> uses = new HashMap<>();

    Occupancy(int totalSlots) {
        this.totalSlots = totalSlots;
    }

    /** The delivery will want this many slots; none while it waits for another record's answer. */
    void waiting(Delivery delivery, int slots) {
        set(delivery, new Use(Stage.WAITING, slots, UNKNOWN));
    }

    void searching(Delivery delivery, int slots, Duration longest) {
        set(delivery, new Use(Stage.SEARCHING, slots, now() + longest.toNanos()));
    }

    void answering(Delivery delivery) {
        set(delivery, new Use(Stage.ANSWERING, 0, UNKNOWN));
    }

    private synchronized void set(Delivery delivery, Use use) {
        uses.put(delivery, use);
        notifyAll();
    }

    synchronized void gone(Delivery delivery) {
        uses.remove(delivery);
        notifyAll();
    }

    synchronized List<Delivery> all() {
        return List.copyOf(uses.keySet());
    }

    /** Those that have not begun to search, or whose search may take longer than this. */
    synchronized List<Delivery> notDoneWithin(Duration time) {
        long limit = now() + time.toNanos();
        return uses.entrySet().stream()
                .filter(use -> use.getValue().stage() != Stage.ANSWERING
                        && use.getValue().untilNanos() > limit)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether a search has gone on this long past its time limit. */
    synchronized boolean overrunBy(Duration time) {
        long limit = now() - time.toNanos();
        return uses.values().stream().anyMatch(use -> use.untilNanos() < limit);
    }

    synchronized boolean awaitRoom(Duration longest) throws InterruptedException {
        long deadline = now() + longest.toNanos();
        while (true) {
            long now = now();
            long wake = deadline;
            int taken = 0;
            for (Use use : uses.values()) {
                if (use.untilNanos() - LEAD_NANOS > now) {
                    taken += use.slots();
                    wake = Math.min(wake, use.untilNanos() - LEAD_NANOS);
                }
            }
            if (taken < totalSlots || now >= deadline) {
                return taken < totalSlots;
            }
            TimeUnit.NANOSECONDS.timedWait(this, wake - now);
        }
    }

    synchronized boolean awaitEmpty(Duration longest) throws InterruptedException {
        long deadline = now() + longest.toNanos();
        while (!uses.isEmpty() && now() < deadline) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - now());
        }
        return uses.isEmpty();
    }

    private long now() {
        return System.nanoTime() - startNanos;
    }
}
