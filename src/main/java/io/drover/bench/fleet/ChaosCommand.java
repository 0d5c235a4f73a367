package io.drover.bench.fleet;

import io.drover.cli.CommandException;
import io.drover.cli.ExitCode;
import io.drover.cli.Subcommand;
import io.drover.client.Connection;
import io.drover.client.Records;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Exits with 0 only if the audit passes. */
@Command(
        name = "chaos",
        description = "Run jobs on three workers while workers and the broker fail, then audit the topics.")
public final class ChaosCommand extends Subcommand {
    private static final Duration LONGEST_CATCH_UP = Duration.ofMinutes(3);
    private static final Duration LAST_WORDS = Duration.ofSeconds(3);

    @Option(names = "--jobs", paramLabel = "N", description = "The least number of jobs. Default: 2000.")
    private int jobs = 2000;

    @Option(names = "--rounds", paramLabel = "N", description = "How often each kind of fault occurs. Default: 3.")
    private int rounds = 3;

    @Option(names = "--seed", paramLabel = "N", description = "For the jobs and the order of faults. Default: 1.")
    private long seed = 1;

    @Option(names = "--logs", paramLabel = "FOLDER", description = "Keep the workers' logs here.")
    private @Nullable Path logs;

    @Mixin
    private Intakes intakes = new Intakes();

    @Override
    public Integer call() {
        if (jobs < 1 || rounds < 1) {
            throw new CommandException(ExitCode.BAD_INPUT, "--jobs and --rounds have to be 1 or more.");
        }
        PrintWriter out = commandLine().getOut();
        out.println("| intake | records | faults | resumed | no result | wrong | good ones dead-lettered"
                + " | dead letters missing | repeats | verdict |");
        out.println("|---|---|---|---|---|---|---|---|---|---|");
        boolean passed = true;
        for (String intake : intakes.names()) {
            Audit audit = run(intake);
            out.println(String.format(
                    Locale.ROOT,
                    "| %s | %d | %d | %d | %d | %d | %d | %d | %d (%.2f%%) | %s |",
                    intake,
                    audit.sent(),
                    rounds * Havoc.Fault.values().length,
                    audit.resumed(),
                    audit.unanswered(),
                    audit.wrong(),
                    audit.wronglyDeadLettered(),
                    audit.missingDeadLetters(),
                    audit.repeats(),
                    100.0 * audit.repeats() / audit.sent(),
                    audit.passed() ? "passed" : "FAILED"));
            passed &= audit.passed();
        }
        return passed ? ExitCode.OK : ExitCode.FAILURE;
    }

    private Audit run(String intake) {
        Random random = new Random(seed);
        try (Rig rig = new Rig(Havoc.BROKER_SETTINGS, Optional.ofNullable(logs).map(all -> all.resolve(intake)))) {
            Connection connection = rig.deploy(Intakes.partitions(intake, 6));
            ChaosLoad sender = new ChaosLoad(connection, new Random(random.nextLong()));
            Havoc havoc = new Havoc(rig, connection, intake, random);
            AtomicBoolean faultsToCome = new AtomicBoolean(true);
            CompletableFuture<Audit.Load> sending = CompletableFuture.supplyAsync(
                    () -> sender.send(jobs, faultsToCome::get), work -> new Thread(work).start());
            try {
                for (int round = 0; round < rounds; round++) {
                    List<Havoc.Fault> faults = new ArrayList<>(List.of(Havoc.Fault.values()));
                    Collections.shuffle(faults, random);
                    for (Havoc.Fault fault : faults) {
                        commandLine().getErr().println(intake + ": " + fault);
                        havoc.inflict(fault);
                    }
                }
            } finally {
                faultsToCome.set(false);
            }
            Audit.Load load = sending.join();
            awaitResults(connection, load.size());
            return Audit.of(connection, load);
        }
    }

    private static void awaitResults(Connection connection, int expected) {
        long deadline = System.nanoTime() + LONGEST_CATCH_UP.toNanos();
        long answered = 0;
        while (answered < expected && System.nanoTime() - deadline < 0) {
            answered = TopicScan.all(connection, connection.topics().results()).stream()
                    .map(record -> Records.text(record.key()))
                    .distinct()
                    .count();
            // Also after the last result, so that a late repeat is counted.
            Loads.pause(LAST_WORDS);
        }
    }
}
