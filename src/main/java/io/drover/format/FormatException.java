package io.drover.format;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A file, or a flag about one, cannot be used. The message is one line, safe to print, that says where and why. */
public final class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FormatException(String message) {
        super(Printable.of(message));
    }

    public FormatException(String message, Throwable cause) {
        super(Printable.of(message), cause);
    }

    /** An input or output failure in plain words; {@code action} is what failed, such as "cannot read a.csv". */
    public static FormatException of(String action, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "no such file";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException refusal) {
            reason = refusal.getReason();
        }
        return new FormatException(action + ": " + Objects.requireNonNullElse(reason, "it ends too soon"), cause);
    }
}
