package io.drover.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.testing.Requests;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RequestDigestTest {
    private static String digestAfter(Consumer<SolveRequest> change) {
        SolveRequest request = Requests.rectangle("job");
        change.accept(request);
        return RequestDigest.of(request);
    }

    /** Ledgers hold digests, so a change to the function would make every repeat a clash. */
    @Test
    void isTheSameInEveryVersion() {
        assertThat(digestAfter(request -> {})).isEqualTo("9JA4j67UkAXh9/wgpltIm+JB7FxHkNz7nKmRelJh8Dg");
    }

    @Test
    void ignoresWhatASenderMayChangeOnTryingAgain() {
        assertThat(digestAfter(request -> {
                    request.setDeadline(Instant.EPOCH);
                    request.setMetadata(Map.of("try", "2"));
                    request.setReplyTopic("elsewhere");
                    request.setProgressIntervalMillis(null);
                }))
                .isEqualTo(digestAfter(request -> {}));
    }

    @Test
    void tellsApartWhatAsksSomethingElse() {
        assertThat(List.of(
                        digestAfter(request -> {}),
                        digestAfter(request -> request.setSeed(2L)),
                        digestAfter(request -> request.setThreads(2)),
                        digestAfter(request -> request.getGtsp().orElseThrow().setStart(0)),
                        digestAfter(request -> request.getGtsp().orElseThrow().setEnd(0)),
                        digestAfter(request -> request.getGtsp()
                                .orElseThrow()
                                .setClusters(List.of(List.of(0), List.of(1), List.of(2, 3), List.of(4))))))
                .doesNotHaveDuplicates();
    }
}
