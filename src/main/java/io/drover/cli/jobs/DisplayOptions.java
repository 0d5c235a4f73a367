package io.drover.cli.jobs;

import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that choose how events are shown. */
final class DisplayOptions {
    @Option(names = "--json", description = "Print one JSON object per job, on one line.")
    private boolean json;

    @Option(names = "--quiet", description = "Show no progress.")
    private boolean quiet;

    boolean json() {
        return json;
    }

    boolean quiet() {
        return quiet;
    }

    Display display(CommandLine command) {
        return new Display(command, json, quiet);
    }
}
