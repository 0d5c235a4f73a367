package io.drover.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.FileHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** The logs of the libraries within a command. A worker's logs are Quarkus's. */
public final class Logs {
    private static final Logger ROOT = Logger.getLogger("");
    private static final Logger OWN = Logger.getLogger("io.drover");
    private static final int FILE_BYTES = 10 << 20;

    private Logs() {}

    /** Kafka's clients log each failed attempt; a command reports the outcome instead, unless DROVER_DEBUG is set. */
    static void silence() {
        System.setProperty("java.util.logging.SimpleFormatter.format", "%1$tF %1$tT %4$s %3$s: %5$s%6$s%n");
        ROOT.setLevel(System.getenv("DROVER_DEBUG") == null ? Level.OFF : Level.INFO);
        OWN.setLevel(Level.WARNING);
    }

    /** Sends the embedded broker's warnings to a file in this folder. */
    public static void toFolder(Path folder) {
        try {
            Files.createDirectories(folder);
            String pattern = folder.resolve("broker.log").toString().replace("%", "%%");
            Handler file = new FileHandler(pattern, FILE_BYTES, 1, true);
            file.setFormatter(new SimpleFormatter());
            for (Handler console : ROOT.getHandlers()) {
                ROOT.removeHandler(console);
            }
            ROOT.addHandler(file);
            ROOT.setLevel(System.getenv("DROVER_DEBUG") == null ? Level.WARNING : Level.INFO);
        } catch (IOException e) {
            throw new CommandException(ExitCode.FAILURE, "cannot write to " + folder + ": " + e);
        }
    }
}
