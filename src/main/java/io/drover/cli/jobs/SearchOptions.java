package io.drover.cli.jobs;

import io.drover.cli.Durations;
import io.drover.contract.SolveRequest;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that steer a search. Each overrides what a JSON request says. */
final class SearchOptions {
    /** Fine enough for a convergence curve. */
    private static final long PLOT_INTERVAL_MILLIS = 10;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "Such as 500ms, 5s or 2m. Default: 5s.")
    private @Nullable Duration timeLimit;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Threads that search the job. Default: 1.")
    private @Nullable Integer threads;

    @Option(names = "--target", paramLabel = "COST", description = "Stop at a solution that is this good.")
    private @Nullable Double target;

    @Option(
            names = "--target-gap",
            paramLabel = "GAP",
            converter = Fraction.class,
            description = "Stop at this proven gap, such as 1%% or 0.01.")
    private @Nullable Double targetGap;

    @Option(names = "--iterations", paramLabel = "N", description = "Stop after this many iterations.")
    private @Nullable Long iterations;

    @Option(names = "--idle-limit", paramLabel = "TIME", description = "Stop after this long without an improvement.")
    private @Nullable Duration idleLimit;

    @Option(
            names = "--deadline",
            paramLabel = "WHEN",
            converter = Moment.class,
            description = "When the answer is needed, queueing included: a time from now, or an ISO 8601 time.")
    private @Nullable Instant deadline;

    @Option(names = "--algorithm", paramLabel = "NAME", description = "Default: auto.")
    private @Nullable String algorithm;

    @Option(names = "--option", paramLabel = "KEY=VALUE", description = "An option of the algorithm; repeatable.")
    private Map<String, String> options = new HashMap<>();

    @Option(names = "--progress-interval", paramLabel = "TIME", description = "Default: 250ms.")
    private @Nullable Duration progressInterval;

    void applyTo(SolveRequest request, boolean plotting) {
        if (plotting) {
            request.setProgressIntervalMillis(PLOT_INTERVAL_MILLIS);
        }
        given(timeLimit, time -> request.setTimeLimitMillis(time.toMillis()));
        given(seed, request::setSeed);
        given(threads, request::setThreads);
        given(target, request::setTargetCost);
        given(targetGap, request::setTargetGap);
        given(iterations, request::setIterationLimit);
        given(idleLimit, time -> request.setIdleLimitMillis(time.toMillis()));
        given(deadline, request::setDeadline);
        given(algorithm, request::setAlgorithm);
        given(progressInterval, time -> request.setProgressIntervalMillis(time.toMillis()));
        request.setOptions(merged(request.getOptions(), options));
    }

    static <T> void given(@Nullable T flag, Consumer<T> setter) {
        if (flag != null) {
            setter.accept(flag);
        }
    }

    static Map<String, String> merged(Map<String, String> fromFile, Map<String, String> fromFlags) {
        Map<String, String> merged = new HashMap<>(fromFile);
        merged.putAll(fromFlags);
        return merged;
    }

    static final class Fraction implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            try {
                return text.endsWith("%")
                        ? Double.parseDouble(text.substring(0, text.length() - 1)) / 100
                        : Double.parseDouble(text);
            } catch (NumberFormatException e) {
                throw new TypeConversionException("'" + text + "' is not a gap such as 1% or 0.01");
            }
        }
    }

    static final class Moment implements ITypeConverter<Instant> {
        @Override
        public Instant convert(String text) {
            if (!text.contains("T")) {
                return Instant.now().plus(Durations.parse(text));
            }
            try {
                return OffsetDateTime.parse(text).toInstant();
            } catch (DateTimeParseException e) {
                throw new TypeConversionException("'" + text + "' is not a time such as 2030-01-31T08:00:00Z");
            }
        }
    }
}
