package io.drover.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.kafka.common.utils.Utils;

/** A temporary folder that is deleted on closing. */
public record ScratchFolder(Path path) implements AutoCloseable {
    public static ScratchFolder create() {
        try {
            return new ScratchFolder(Files.createTempDirectory("drover-"));
        } catch (IOException e) {
            throw new LocalException("No temporary folder can be made: " + e, e);
        }
    }

    @Override
    public void close() {
        try {
            Utils.delete(path.toFile());
        } catch (IOException e) {
            throw new LocalException("The temporary folder " + path + " cannot be deleted: " + e, e);
        }
    }
}
