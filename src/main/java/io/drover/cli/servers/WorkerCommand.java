package io.drover.cli.servers;

import io.drover.cli.ExitCode;
import io.drover.cli.KafkaOptions;
import io.drover.cli.Subcommand;
import io.drover.worker.WorkerConfig;
import io.quarkus.runtime.Quarkus;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Starts Quarkus. A flag becomes a system property, which outranks the environment and the configuration files. */
@Command(description = "Run a worker. Environment variables and config/application.properties configure it too.")
public final class WorkerCommand extends Subcommand {
    @Option(names = "--slots", paramLabel = "N", description = "Threads that search. Default: one per CPU.")
    private @Nullable Integer slots;

    @Option(names = "--http-port", paramLabel = "PORT", description = "For health and metrics. Default: 8080.")
    private @Nullable Integer httpPort;

    @Option(names = "--intake", paramLabel = "KIND", description = "group (the default) or share.")
    private WorkerConfig.@Nullable IntakeKind intake;

    @Option(names = "--parent", hidden = true, description = "Drain and exit when the process with this id has ended.")
    private @Nullable Long parent;

    @Mixin
    private KafkaOptions kafka = new KafkaOptions();

    @Override
    public Integer call() {
        Map<String, String> settings = kafka.settings();
        KafkaOptions.put(settings, "drover.slots", slots);
        KafkaOptions.put(settings, "drover.intake", intake);
        KafkaOptions.put(settings, "quarkus.http.port", httpPort);
        // A password may hold what Quarkus would take for a reference to another key.
        settings.forEach((key, value) -> System.setProperty(key, value.replace("${", "\\${")));
        if (parent != null) {
            ProcessHandle.of(parent)
                    .ifPresentOrElse(
                            process -> {
                                process.onExit().thenRun(() -> System.exit(ExitCode.OK));
                            },
                            () -> System.exit(ExitCode.OK));
        }
        AtomicInteger exitCode = new AtomicInteger();
        Quarkus.run(null, (code, failure) -> exitCode.set(code));
        return exitCode.get();
    }
}
