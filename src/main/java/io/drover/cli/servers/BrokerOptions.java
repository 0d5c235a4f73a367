package io.drover.cli.servers;

import io.drover.cli.CommandException;
import io.drover.cli.ExitCode;
import io.drover.client.TopicSetup;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where a local broker listens, and where it keeps its data. */
final class BrokerOptions {
    private static final int LAST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "PORT", description = "On loopback. Default: 9092.")
    private int port = 9092;

    @Option(names = "--data-dir", paramLabel = "FOLDER", description = "Kept across restarts. Default: .drover.")
    private Path dataDir = Path.of(".drover");

    LocalFleet startFleet() {
        if (port < 1 || port > LAST_PORT) {
            throw new CommandException(ExitCode.BAD_INPUT, "--port has to be from 1 to " + LAST_PORT + ".");
        }
        return new LocalFleet(dataDir, port, TopicSetup.DEFAULT_PARTITIONS);
    }
}
