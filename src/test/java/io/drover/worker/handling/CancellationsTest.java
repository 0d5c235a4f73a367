package io.drover.worker.handling;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CancellationsTest {
    private final Cancellations cancellations = new Cancellations();

    @Test
    void aCommandHoldsForEarlierRequestsButNotForALaterUseOfTheId() {
        cancellations.cancel("job", 100_000);
        assertThat(cancellations.watch("job", 1).cancelled()).isDone();
        assertThat(cancellations.watch("job", 200_000).cancelled()).isNotDone();
        assertThat(cancellations.watch("other", 1).cancelled()).isNotDone();
    }

    @Test
    void remembersABoundedNumber() {
        for (int index = 0; index <= Cancellations.REMEMBERED; index++) {
            cancellations.cancel("job" + index, 5);
        }
        assertThat(cancellations.watch("job0", 1).cancelled()).isNotDone();
        assertThat(cancellations.watch("job1", 1).cancelled()).isDone();
    }
}
