package io.drover.cli.files;

import io.drover.contract.SolveRequest;
import io.drover.format.RequestFiles;
import java.nio.file.Path;
import picocli.CommandLine.Command;

/** The flags that shape a problem and say what to do with it: a mixin of the commands that read one. */
@Command
public final class InputOptions {
    /** Reads a file, or standard input for {@code -}, and applies the flags. Throws {@code FormatException}. */
    public SolveRequest read(String file) {
        return file.equals("-") ? RequestFiles.read("stdin", System.in) : RequestFiles.read(Path.of(file));
    }
}
