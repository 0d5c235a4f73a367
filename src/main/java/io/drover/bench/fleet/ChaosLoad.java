package io.drover.bench.fleet;

import io.drover.client.Connection;
import io.drover.client.Records;
import io.drover.client.Replies;
import io.drover.contract.SolveRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** A steady stream of mixed records: mostly quick tours and assignments, some long jobs, some bad ones. */
final class ChaosLoad {
    private static final Duration SPACING = Duration.ofMillis(50);
    private static final int LONG_JOB_MILLIS = 3000;

    private final Connection connection;
    private final Random random;
    private final Audit.Load load = new Audit.Load(new HashMap<>(), new HashSet<>(), new HashSet<>());

    ChaosLoad(Connection connection, Random random) {
        this.connection = connection;
        this.random = random;
    }

    /** Sends at least {@code least} records, and goes on while there are faults to come, up to ten times as many. */
    Audit.Load send(int least, BooleanSupplier faultsToCome) {
        try (Producer<byte[], byte[]> producer = connection.producer()) {
            for (int index = 0; index < least || (faultsToCome.getAsBoolean() && index < 10L * least); index++) {
                String jobId = "job-" + index;
                Replies.await(producer.send(
                        new ProducerRecord<>(connection.topics().requests(), Records.bytes(jobId), value(jobId))));
                Loads.pause(SPACING);
            }
        }
        return load;
    }

    private byte[] value(String jobId) {
        int percentile = random.nextInt(100);
        if (percentile == 0) {
            load.undecodable().add(jobId);
            return Records.bytes("not a request");
        }
        SolveRequest request;
        if (percentile <= 2) {
            request = Loads.tiny(jobId, random);
            request.getGtsp().orElseThrow().setClusters(List.of(List.of(-1)));
            load.invalid().add(jobId);
        } else {
            request = good(jobId, percentile);
            load.good().put(jobId, request);
        }
        return connection.codec().encode(connection.topics().requests(), request);
    }

    private SolveRequest good(String jobId, int percentile) {
        if (percentile <= 4) {
            return Loads.lasting(jobId, LONG_JOB_MILLIS, random);
        }
        long millis = 5L + random.nextInt(30);
        return percentile < 35
                ? Loads.assignment(jobId, 3 + random.nextInt(10), millis, random)
                : Loads.tour(jobId, 3 + random.nextInt(60), millis, random);
    }
}
