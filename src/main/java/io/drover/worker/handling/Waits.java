package io.drover.worker.handling;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** Waits that end when a delivery is withdrawn. Nothing here interrupts, as Kafka's clients take that badly. */
final class Waits {
    private Waits() {}

    /** The future's value or failure, or {@link WithdrawnException} if {@code givenUp} completes first. */
    static <T> T result(CompletableFuture<T> future, CompletableFuture<?> givenUp) {
        try {
            CompletableFuture.anyOf(future, givenUp).join();
            if (!future.isDone()) {
                throw new WithdrawnException();
            }
            return future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    /** Sleeps, or throws {@link WithdrawnException} as soon as {@code givenUp} completes. */
    static void pause(Duration time, CompletableFuture<?> givenUp) {
        result(
                new CompletableFuture<Boolean>().completeOnTimeout(true, time.toMillis(), TimeUnit.MILLISECONDS),
                givenUp);
    }
}
