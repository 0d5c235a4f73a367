package io.drover.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.client.Backlog;
import io.drover.client.Replies;
import io.drover.contract.SolveResult;
import io.drover.contract.Status;
import io.drover.local.WorkerProcess;
import io.drover.testing.Fleet;
import io.drover.testing.Requests;
import io.drover.testing.Shell;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class ShareRecoveryIT extends RecoveryChecks {
    @Override
    String intake() {
        return "share";
    }

    @Test
    void quickJobsPassALongOneOnItsPartitionWhileItsLockIsRenewed() {
        fleet.submit(Requests.lasting("long", ENDLESS));
        assertThat(backlog()).as("before the group exists").isOne();
        fleet.startWorker();
        fleet.awaitProgress("long");
        assertThat(backlog()).as("during the group's first job").isOne();

        fleet.startWorker();
        List<SolveResult> quick = IntStream.range(0, 10)
                .mapToObj(index -> fleet.solve(Requests.rectangle("quick" + index)))
                .toList();
        assertThat(quick).extracting(SolveResult::getWorker).containsOnly("w2");
        // Twice the broker's lock time.
        Fleet.patiently()
                .until(() -> lastEntry("long").getCheckpoint().orElseThrow().getElapsedMillis() > 12_000);
        assertThat(backlog()).isOne();

        fleet.cancel("long");
        assertThat(fleet.awaitResult("long").getAttempt()).isOne();
        Fleet.patiently().until(() -> backlog() == 0);
    }

    @Test
    void aJobOutlivesMoreHandoversThanTheBrokerAllowsDeliveries() {
        String origin = fleet.submit(Requests.lasting("long", ENDLESS)).toString();
        for (int attempt = 1; attempt <= 5; attempt++) {
            WorkerProcess worker = fleet.launchWorker();
            awaitAttempt("long", attempt);
            worker.close();
        }
        fleet.cancel("long");
        fleet.startWorker();

        SolveResult result = fleet.awaitResult("long");
        assertThat(result.getStatus()).isEqualTo(Status.FEASIBLE);
        assertThat(result.getAttempt()).isEqualTo(6);
        assertThat(result.getOrigin()).contains(origin);
    }

    @Test
    void refusesToStartUnderTheIdOfAConsumerGroup() {
        TopicPartition partition = new TopicPartition(fleet.topics().requests(), 0);
        Replies.await(fleet.admin()
                .alterConsumerGroupOffsets(fleet.group(), Map.of(partition, new OffsetAndMetadata(0)))
                .all());
        WorkerProcess worker = fleet.launchWorker();
        Fleet.patiently().until(() -> !worker.process().isAlive());
        assertThat(Shell.read(worker.log())).contains("is a consumer group");
    }

    private long backlog() {
        return Backlog.ofShareGroup(fleet.admin(), fleet.group(), fleet.topics().requests());
    }
}
