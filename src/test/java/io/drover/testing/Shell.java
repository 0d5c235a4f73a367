package io.drover.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A command running as a real process, with its output in files. Closing kills it. */
public final class Shell implements AutoCloseable {
    /** What a finished command left. */
    public record Ran(int exitCode, String out, String err) {}

    private final Process process;
    private final Path out;
    private final Path err;

    public Shell(List<String> command, Map<String, String> environment, Path folder) {
        try {
            Path logs = Files.createDirectories(Path.of("target/it-logs"));
            out = Files.createTempFile(logs, "command-", ".out");
            err = Path.of(out + ".err");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
            builder.environment().putAll(environment);
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts the checkout's launcher. */
    public static Shell drover(String... args) {
        List<String> command =
                new ArrayList<>(List.of(Path.of("drover").toAbsolutePath().toString()));
        command.addAll(List.of(args));
        return new Shell(command, Map.of(), Path.of("."));
    }

    public static Ran run(String... command) {
        return new Shell(List.of(command), Map.of(), Path.of(".")).await();
    }

    /** Sends a signal, such as STOP or INT, to a process that the test started. */
    public static void signal(String name, Process process) {
        Ran kill = run("sh", "-c", "kill -" + name + " " + process.pid());
        if (kill.exitCode() != 0) {
            throw new IllegalStateException(kill.err());
        }
    }

    public Process process() {
        return process;
    }

    public String out() {
        return read(out);
    }

    public String err() {
        return read(err);
    }

    /** Waits for either stream to show the text. */
    public Shell awaitOutput(String text) {
        Fleet.patiently().until(() -> !process.isAlive() || (out() + err()).contains(text));
        if (!(out() + err()).contains(text)) {
            throw new AssertionError("The command ended without printing '" + text + "':\n" + out() + err());
        }
        return this;
    }

    public Ran await() {
        try {
            Fleet.patiently().atMost(Duration.ofMinutes(5)).until(() -> !process.isAlive());
            return new Ran(process.exitValue(), out(), err());
        } finally {
            close();
        }
    }

    public static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
