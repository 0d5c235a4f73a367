package io.drover.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * The threads of one search, the caller's among them. A round returns only when every member is done, so a solver that
 * merges results between rounds in a fixed order is repeatable. A crew of one starts no thread.
 */
public final class Crew implements AutoCloseable {
    /** One of a round's tasks. The member's number selects its scratch space. */
    @FunctionalInterface
    public interface Task {
        void run(int member, int index);
    }

    private final int size;
    private final ExecutorService others;

    public Crew(int size) {
        this.size = size;
        this.others = Executors.newFixedThreadPool(Math.max(1, size - 1), work -> {
            Thread thread = new Thread(work, "drover-search");
            thread.setDaemon(true);
            return thread;
        });
    }

    public int size() {
        return size;
    }

    /** Runs the work once on every member, giving it the member's number. A member's failure is rethrown here. */
    public void everyMember(IntConsumer work) {
        List<CompletableFuture<?>> running = new ArrayList<>();
        for (int member = 1; member < size; member++) {
            int number = member;
            running.add(CompletableFuture.runAsync(() -> work.accept(number), others));
        }
        try {
            work.accept(0);
        } finally {
            await(running);
        }
    }

    /** Runs tasks 0 to {@code count - 1}, each on the next free member. A task's result must not depend on which. */
    public void share(int count, Task task) {
        AtomicInteger next = new AtomicInteger();
        everyMember(member -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                task.run(member, index);
            }
        });
    }

    private static void await(List<CompletableFuture<?>> running) {
        try {
            CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    @Override
    public void close() {
        others.shutdown();
    }
}
