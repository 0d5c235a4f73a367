package io.drover.worker;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The worker's settings. docs/configuration.md explains each. Kafka's own are under {@code kafka.}. */
@ConfigMapping(prefix = "drover")
public interface WorkerConfig {
    OptionalInt slots();

    Optional<String> workerId();

    @WithDefault("group")
    IntakeKind intake();

    String topicPrefix();

    String requestTopic();

    String groupId();

    TopicCreation topics();

    @WithDefault("64")
    int readAhead();

    @WithDefault("24h")
    Duration maxTimeLimit();

    @WithDefault("2s")
    Duration checkpointInterval();

    @WithDefault("4")
    int maxAttempts();

    @WithDefault("24h")
    Duration repeatWindow();

    @WithDefault("30000")
    int repeatRecords();

    @WithDefault("25s")
    Duration drainTime();

    Optional<String> replyTopicPattern();

    Optional<Path> schemaFolder();

    Registry registry();

    References references();

    /** How requests are taken from Kafka. */
    enum IntakeKind {
        GROUP,
        SHARE
    }

    /** What to do about topics that are missing at start-up. */
    interface TopicCreation {
        @WithDefault("true")
        boolean create();

        @WithDefault("12")
        int partitions();

        Optional<Short> replicationFactor();
    }

    /** A schema registry with the Confluent API. */
    interface Registry {
        Optional<URI> url();

        Optional<String> credentials();
    }

    /** Where a problem given by reference may be. */
    interface References {
        Optional<List<Path>> folders();

        Optional<List<URI>> urlPrefixes();

        @WithDefault("256M")
        MemorySize maxSize();

        @WithDefault("60s")
        Duration timeout();
    }
}
