package io.drover.worker.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
    private final AtomicInteger asked = new AtomicInteger();
    private final ReadAhead readAhead = new ReadAhead(2, 100, asked::incrementAndGet);

    @Test
    void stopsAtTheCount() {
        readAhead.askIfRoom();
        readAhead.arrived(1);
        readAhead.arrived(1);
        assertThat(asked).hasValue(2);
        readAhead.settled(1);
        readAhead.settled(1);
        assertThat(asked).as("one at a time").hasValue(3);
    }

    @Test
    void letsOneOversizedRecordThroughAlone() {
        readAhead.askIfRoom();
        assertThat(readAhead.arrived(500)).isTrue();
        assertThat(asked).hasValue(1);
        readAhead.settled(500);
        assertThat(asked).hasValue(2);
    }
}
