package io.drover.worker.handling;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AdmissionTest {
    private final Admission admission = new Admission(4, 100);

    @Test
    void whatDoesNotFitNowWaitsForMemoryThoughSlotsAreFree() {
        Admission.Claim first = admission.claim(1, 1, 60);
        Admission.Claim second = admission.claim(2, 1, 60);
        assertThat(second.granted()).isNotDone();
        first.close();
        assertThat(second.granted()).isDone();
    }

    @Test
    void smallClaimsDoNotStarveALargeOne() {
        Admission.Claim running = admission.claim(1, 1, 0);
        Admission.Claim large = admission.claimAll(2);
        Admission.Claim small = admission.claim(3, 1, 0);
        assertThat(small.granted()).isNotDone();
        running.close();
        assertThat(large.granted()).isDone();
        assertThat(small.granted()).isNotDone();
    }

    @Test
    void leavingTheQueueLetsOthersInAndClosingTwiceFreesOnce() {
        Admission.Claim running = admission.claim(1, 3, 0);
        Admission.Claim blocked = admission.claim(2, 2, 0);
        Admission.Claim behind = admission.claim(3, 1, 0);
        blocked.close();
        assertThat(behind.granted()).isDone();
        running.close();
        running.close();
        assertThat(admission.busySlots()).isOne();
    }
}
