package io.drover.worker.ledger;

import static io.drover.client.Records.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LedgerIndexTest {
    private final LedgerIndex index = new LedgerIndex(100);

    @Test
    void ignoresAWorkerThatHasLostTheJob() {
        index.note(bytes("job"), 0, 1);
        index.note(bytes("job"), 1, 2);
        index.note(bytes("job"), 2, 1);
        assertThat(index.offsetOf(bytes("job"))).hasValue(1);
    }

    @Test
    void doesNotGrowWithHistoryAndKeepsAJobThatStillWrites() {
        for (int offset = 0; offset < 10_000; offset++) {
            index.note(bytes(offset % 50 == 0 ? "long" : "job" + offset), offset, 1);
        }
        assertThat(index.size()).isLessThanOrEqualTo(100);
        assertThat(index.offsetOf(bytes("long"))).hasValue(9950);
        assertThat(index.offsetOf(bytes("job9901"))).hasValue(9901);
        assertThat(index.offsetOf(bytes("job9899"))).isEmpty();
    }
}
