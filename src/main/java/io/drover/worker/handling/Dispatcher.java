package io.drover.worker.handling;

import io.drover.worker.intake.Delivery;
import io.drover.worker.intake.Receiver;
import io.drover.worker.telemetry.Meters;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.common.TopicPartition;

/**
 * Gives each delivery a thread of its own, so that its handling reads as straight-line code. The intake bounds how many
 * there are; admission bounds how many search.
 */
public final class Dispatcher implements Receiver {
    /** The part of the drain time that is kept for publishing and handing over. */
    private static final Duration HANDOVER = Duration.ofSeconds(4);

    private static final Duration LONGEST_OVERRUN = Duration.ofMinutes(2);

    private final Services services;
    private final Floor floor;
    private final ExecutorService decoder;
    private final ExecutorService threads;
    private final AtomicLong tickets = new AtomicLong();
    private volatile boolean draining;

    /** A failure that ends one of the factory's threads has left a record unanswered, so the worker has to restart. */
    public Dispatcher(Services services, ThreadFactory threadFactory) {
        this.services = services;
        this.floor = Floor.of(services.capacity(), services.config().maxTimeLimit());
        this.decoder = Executors.newSingleThreadExecutor(threadFactory);
        this.threads = Executors.newCachedThreadPool(threadFactory);
        Meters meters = services.meters();
        meters.gauge("drover.slots", "Threads that may search", services.capacity()::slots);
        meters.gauge("drover.slots.busy", "Threads that are searching", floor.searches()::busySlots);
        meters.gauge(
                "drover.jobs.waiting", "Jobs read and waiting for slots or memory", floor.searches()::waitingClaims);
    }

    @Override
    public void accept(Delivery delivery) {
        floor.occupancy().waiting(delivery, 1);
        if (draining) {
            delivery.withdraw();
        }
        long ticket = tickets.getAndIncrement();
        decoder.execute(() -> new Handling(services, floor, delivery, ticket).begin(threads));
    }

    @Override
    public boolean awaitRoom(Duration longest) throws InterruptedException {
        return floor.occupancy().awaitRoom(longest);
    }

    @Override
    public void lost(TopicPartition partition) {
        services.ledger().forget(partition.partition());
    }

    /** A search that ignores its time limit holds its slot for good, and only a restart frees it. */
    public Optional<String> fault() {
        return floor.occupancy().overrunBy(LONGEST_OVERRUN)
                ? Optional.of("A search is more than " + LONGEST_OVERRUN.toSeconds() + " s past its time limit.")
                : Optional.empty();
    }

    /** Lets the searches finish whose time limits end within this time, and hands everything else over at once. */
    public void drain(Duration time) throws InterruptedException {
        draining = true;
        Duration toFinish = time.minus(HANDOVER);
        floor.occupancy().notDoneWithin(toFinish).forEach(Delivery::withdraw);
        if (!floor.occupancy().awaitEmpty(toFinish.plusMillis(500))) {
            floor.occupancy().all().forEach(Delivery::withdraw);
            floor.occupancy().awaitEmpty(HANDOVER.minusMillis(500));
        }
    }
}
