package io.drover.bench.fleet;

import io.drover.client.Connection;
import io.drover.local.LocalException;
import io.drover.local.WorkerProcess;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Three workers, and the faults that befall them. It touches only processes that it started. */
final class Havoc {
    /** What can go wrong. After each, the fleet is made whole again. */
    enum Fault {
        KILL,
        FREEZE,
        ADD_AND_REMOVE,
        TERMINATE,
        RESTART_BROKER
    }

    /** The broker's side of noticing a frozen worker within a few seconds. */
    static final Map<String, String> BROKER_SETTINGS = Map.of(
            "group.share.min.record.lock.duration.ms", "6000",
            "group.share.record.lock.duration.ms", "6000");

    private static final Map<String, String> WORKER_SETTINGS = Map.of(
            "kafka.session.timeout.ms", "6000",
            "drover.checkpoint-interval", "250ms",
            "drover.drain-time", "5s");
    private static final List<String> QUICK_START = List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    private static final int WORKERS = 3;
    private static final Duration PAST_THE_SESSION = Duration.ofSeconds(9);
    private static final Duration A_WHILE = Duration.ofSeconds(2);

    private final Rig rig;
    private final Connection connection;
    private final String intake;
    private final Random random;
    private final List<WorkerProcess> workers = new ArrayList<>();

    Havoc(Rig rig, Connection connection, String intake, Random random) {
        this.rig = rig;
        this.connection = connection;
        this.intake = intake;
        this.random = random;
        makeWhole();
    }

    void inflict(Fault fault) {
        WorkerProcess victim = workers.get(random.nextInt(workers.size()));
        switch (fault) {
            case KILL -> victim.kill();
            case TERMINATE -> victim.close();
            case FREEZE -> {
                signal("STOP", victim);
                Loads.pause(PAST_THE_SESSION);
                signal("CONT", victim);
            }
            case ADD_AND_REMOVE -> {
                workers.add(launch().awaitReady());
                Loads.pause(A_WHILE);
                victim.close();
            }
            case RESTART_BROKER -> rig.restartBroker(() -> Loads.pause(A_WHILE));
        }
        makeWhole();
        Loads.pause(A_WHILE);
    }

    private void makeWhole() {
        workers.removeIf(worker -> !worker.process().isAlive());
        while (workers.size() < WORKERS) {
            workers.add(launch());
        }
        workers.forEach(WorkerProcess::awaitReady);
    }

    private WorkerProcess launch() {
        return rig.launch(connection, intake, WORKER_SETTINGS, QUICK_START);
    }

    private static void signal(String name, WorkerProcess worker) {
        try {
            Process kill = new ProcessBuilder(
                            "sh", "-c", "kill -" + name + " " + worker.process().pid())
                    .start();
            if (kill.onExit().join().exitValue() != 0) {
                throw new LocalException("A worker did not take the signal " + name + ".");
            }
        } catch (IOException e) {
            throw new LocalException("Freezing a worker needs a POSIX shell.", e);
        }
    }
}
