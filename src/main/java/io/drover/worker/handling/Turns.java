package io.drover.worker.handling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Lines up this worker's deliveries of one job id, so that a repeat waits for the first and finds its answer. */
final class Turns {
    /** A place in the line of one job id. */
    final class Turn implements AutoCloseable {
        private final String key;
        private final String digest;
        private final List<Turn> ahead;
        private final CompletableFuture<Boolean> accepted = new CompletableFuture<>();
        private final CompletableFuture<Boolean> over = new CompletableFuture<>();

        private Turn(String key, String digest, List<Turn> ahead) {
            this.key = key;
            this.digest = digest;
            this.ahead = new ArrayList<>(ahead);
        }

        /** Waits for those ahead, and is true; or is false at once if one of them is another, valid request. */
        boolean await(CompletableFuture<?> withdrawn) {
            for (Turn earlier : ahead) {
                Waits.result(CompletableFuture.anyOf(earlier.accepted, earlier.over), withdrawn);
                if (!earlier.over.isDone() && !earlier.digest.equals(digest)) {
                    return false;
                }
                Waits.result(earlier.over, withdrawn);
            }
            ahead.clear();
            return true;
        }

        /** Says that this request is valid, and has the id. */
        void accept() {
            accepted.complete(true);
        }

        @Override
        public void close() {
            synchronized (Turns.this) {
                lines.computeIfPresent(key, (id, line) -> line.remove(this) && line.isEmpty() ? null : line);
            }
            over.complete(true);
        }
    }

    private final Map<String, List<Turn>> lines = new HashMap<>();

    synchronized Turn take(String key, String digest) {
        List<Turn> line = lines.computeIfAbsent(key, id -> new ArrayList<>());
        Turn turn = new Turn(key, digest, line);
        line.add(turn);
        return turn;
    }
}
