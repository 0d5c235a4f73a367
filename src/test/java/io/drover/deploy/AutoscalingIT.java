package io.drover.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.drover.contract.SolveResult;
import io.drover.contract.Status;
import io.drover.testing.Fleet;
import io.drover.testing.Offsets;
import io.drover.testing.Requests;
import io.drover.testing.TestBroker;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays KEDA and the HPA for a rendered pool. With no cooldown, workers are also ended while they hold jobs. */
class AutoscalingIT {
    private static final int PARTITIONS = 3;

    private final Fleet fleet = new Fleet(Fleet.newDeployment(TestBroker.bootstrapServers()));
    private final Chart chart = Chart.render(
            Chart.MINIMAL,
            "kafka.bootstrapServers=" + fleet.connection().bootstrapServers(),
            "kafka.topicPrefix=" + fleet.topics().prefix(),
            "topics.partitions=" + PARTITIONS,
            "poolDefaults.resources.limits.cpu=1",
            "poolDefaults.resources.limits.memory=768Mi",
            "poolDefaults.scaling.pollingSeconds=1",
            "poolDefaults.scaling.cooldownSeconds=0");
    private final JsonNode scaler = chart.get("ScaledObject", "drover-default").get("spec");
    private final JsonNode trigger = scaler.at("/triggers/0/metadata");
    private final Deque<Pod> workers = new ArrayDeque<>();
    private final List<CompletableFuture<Boolean>> deletions = new ArrayList<>();
    private final List<String> jobs = new ArrayList<>();

    @Test
    void aBurstTakesAPoolFromZeroToThreeWorkersAndBackAndLosesNoJob(@TempDir Path folder) throws IOException {
        assertThat(trigger.get("topic").asText()).isEqualTo(fleet.topics().requests());
        assertThat(trigger.get("consumerGroup").asText()).isEqualTo(fleet.group());
        ConditionFactory polling = Fleet.patiently()
                .atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofSeconds(scaler.get("pollingInterval").asLong()));
        try (fleet;
                Kubelet kubelet = new Kubelet(Image.layOut(folder), chart, Map.of())) {
            kubelet.start("Job", "drover-default-topics").succeed();
            assertThat(scale(kubelet)).isZero();

            // The burst lasts until each worker has had a part in it, however long they take to start.
            polling.until(() -> {
                for (long lag = Offsets.lag(fleet); lag < 3 * PARTITIONS; lag++) {
                    submit();
                }
                assertThat(scale(kubelet)).isEqualTo(3);
                return results().stream().map(SolveResult::getWorker).distinct().count() == 3;
            });
            polling.until(() -> scale(kubelet) == 0);

            assertThat(deletions)
                    .allSatisfy(deletion -> assertThat(deletion.join())
                            .as("ended within the grace period")
                            .isTrue());
            assertThat(Offsets.lag(fleet)).isZero();
            assertThat(results()).extracting(SolveResult::getJobId).hasSameElementsAs(jobs);
            assertThat(results()).extracting(SolveResult::getStatus).containsOnly(Status.FEASIBLE);
        }
    }

    private void submit() {
        String job = "job-" + jobs.size();
        fleet.send(jobs.size() % PARTITIONS, job, fleet.encode(Requests.lasting(job, 1500)));
        jobs.add(job);
    }

    private List<SolveResult> results() {
        return jobs.stream().flatMap(job -> fleet.results(job).stream()).toList();
    }

    private int scale(Kubelet kubelet) {
        long wanted = wanted(Offsets.lag(fleet));
        while (workers.size() < wanted) {
            workers.add(kubelet.start(
                    "Deployment", scaler.at("/scaleTargetRef/name").asText()));
        }
        while (workers.size() > wanted) {
            deletions.add(workers.removeFirst().delete());
        }
        return workers.size();
    }

    /** KEDA reports no more lag than would give each partition a worker, and the HPA divides that by the threshold. */
    private long wanted(long lag) {
        long least = scaler.get("minReplicaCount").asLong();
        if (lag <= trigger.get("activationLagThreshold").asLong()) {
            return least;
        }
        long threshold = trigger.get("lagThreshold").asLong();
        long reported = trigger.get("allowIdleConsumers").asBoolean() ? lag : Math.min(lag, PARTITIONS * threshold);
        return Math.min(
                scaler.get("maxReplicaCount").asLong(), Math.max(least, (reported + threshold - 1) / threshold));
    }
}
