package io.drover.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.contract.JobError;
import io.drover.contract.SolveRequest;
import io.drover.contract.StopReason;
import io.drover.testing.Fleet;
import io.drover.testing.Offsets;
import io.drover.testing.Requests;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GroupDeliveryIT extends DeliveryChecks {
    @Override
    String intake() {
        return "group";
    }

    @Override
    long lag() {
        return Offsets.lag(fleet);
    }

    @Test
    void jobsThatNeedNoSearchAreAnsweredWhileALongOneHoldsTheSlotAndItsOffset() {
        long offset = fleet.submit(Requests.lasting("holder", 600_000)).offset();
        fleet.awaitProgress("holder");
        SolveRequest overdue = Requests.rectangle("overdue");
        overdue.setDeadline(Instant.now().plusMillis(500));
        fleet.submit(overdue);
        fleet.submit(Requests.rectangle("dropped"));
        fleet.cancel("dropped");

        assertThat(fleet.awaitResult("dropped").getStopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(fleet.awaitResult("overdue").getStopReason()).isEqualTo(StopReason.DEADLINE);
        assertThat(fleet.solve(Requests.rectangle("holder")).getErrors())
                .extracting(JobError::getCode)
                .containsExactly("JOB_ID_IN_USE");
        Fleet.patiently().until(() -> Offsets.committed(fleet).get(0).metadata().equals("drover1:4:0"));
        assertThat(Offsets.committed(fleet).get(0).offset()).isEqualTo(offset);

        fleet.cancel("holder");
        Fleet.patiently().until(() -> lag() == 0);
    }

    @Test
    void takesARequestOfFifteenMegabytes() {
        Random random = new Random(1);
        int size = 1370;
        SolveRequest request = Requests.scattered("large", size, 1);
        request.setTimeLimitMillis(300L);
        request.getGtsp().orElseThrow().setPoints(null);
        request.getGtsp()
                .orElseThrow()
                .setMatrix(Stream.generate(() -> random.doubles(size).boxed().toList())
                        .limit(size)
                        .toList());
        assertThat(fleet.encode(request).length).isGreaterThan(15_000_000);
        assertThat(fleet.solve(request).getSolution()).isPresent();
    }

    @Test
    void refusesASmallRecordThatWouldFillTheHeapOnceDecoded() {
        SolveRequest request = Requests.rectangle("swollen");
        request.getGtsp().orElseThrow().setClusters(new ArrayList<>(Collections.nCopies(8_000_000, List.of())));
        JobError error = fleet.solve(request).getErrors().get(0);
        assertThat(error.getCode()).isEqualTo("TOO_LARGE");
        assertThat(error.getMessage()).matches(".*the limit here is \\d+ MB.");
        assertThat(worker.process().isAlive()).isTrue();
    }
}
