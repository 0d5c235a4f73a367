package io.drover.cli;

import io.drover.format.FormatException;
import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a deployment is. They stand for the worker's configuration keys, and override them. */
public final class KafkaOptions {
    @Option(names = "--bootstrap-servers", paramLabel = "HOST:PORT", description = "Default: localhost:9092.")
    private @Nullable String bootstrapServers;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "Kafka client properties, such as those for TLS and SASL.")
    private @Nullable Path file;

    @Option(names = "--topic-prefix", paramLabel = "PREFIX", description = "Default: 'drover.'.")
    private @Nullable String topicPrefix;

    @Option(names = "--request-topic", paramLabel = "TOPIC", description = "A worker pool's own request topic.")
    private @Nullable String requestTopic;

    @Option(
            names = "--registry-url",
            paramLabel = "URL",
            description = "A schema registry. Its user:password is read from DROVER_REGISTRY_CREDENTIALS.")
    private @Nullable URI registryUrl;

    /** What the flags set, by configuration key. */
    public Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        if (file != null) {
            Properties properties = new Properties();
            try (Reader in = Files.newBufferedReader(file)) {
                properties.load(in);
            } catch (IOException e) {
                throw FormatException.of("cannot read " + file, e);
            }
            properties.forEach((key, value) -> settings.put("kafka." + key, value.toString()));
        }
        put(settings, "kafka.bootstrap.servers", bootstrapServers);
        put(settings, "drover.topic-prefix", topicPrefix);
        put(settings, "drover.request-topic", requestTopic);
        put(settings, "drover.registry.url", registryUrl);
        return settings;
    }

    /** Sets a key if its flag was given. */
    public static void put(Map<String, String> settings, String key, @Nullable Object flag) {
        if (flag != null) {
            settings.put(key, flag.toString());
        }
    }
}
