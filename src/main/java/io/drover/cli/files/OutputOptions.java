package io.drover.cli.files;

import io.drover.contract.SolveRequest;
import io.drover.contract.SolveResult;
import io.drover.format.CurvePoint;
import io.drover.format.FormatException;
import io.drover.format.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that send a result to files: a mixin of the commands that get one. */
public final class OutputOptions {
    @Option(names = "--output", paramLabel = "FILE", description = "Write the result as .json.")
    private @Nullable Path output;

    /** Whether any file is to be written. */
    public boolean requested() {
        return output != null;
    }

    /** Refuses before the search what could not be written after it. Throws {@link FormatException}. */
    public void check(SolveRequest request) {
        if (output != null && !output.toString().endsWith(".json")) {
            throw new FormatException("cannot write " + output + ": expected a name that ends in .json");
        }
    }

    /** Writes the files. Throws {@link FormatException}. */
    public void write(SolveRequest request, SolveResult result, List<CurvePoint> curve) {
        if (output != null) {
            try {
                Files.writeString(output, ResultJson.line(result) + "\n");
            } catch (IOException e) {
                throw FormatException.of("cannot write " + output, e);
            }
        }
    }
}
