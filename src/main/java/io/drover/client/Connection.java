package io.drover.client;

import io.drover.contract.Codec;
import io.drover.contract.Topics;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * How to reach a deployment, and Kafka clients that are set up for it.
 *
 * @param kafka client properties: the bootstrap servers and, on a secured cluster, TLS and SASL
 */
public record Connection(Map<String, Object> kafka, Topics topics, Codec codec) {
    /** A producer measures a record before compression and the broker after it, so the producer has to allow more. */
    private static final int MAX_UNCOMPRESSED_BYTES = 4 * Topics.MAX_RECORD_BYTES;

    public Connection {
        kafka = Map.copyOf(kafka);
    }

    /** A deployment with the default topics and encoding, and no security. */
    public static Connection to(String bootstrapServers) {
        return new Connection(
                Map.of(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers),
                Topics.withPrefix(Topics.DEFAULT_PREFIX),
                Codec.singleObject());
    }

    public String bootstrapServers() {
        return String.valueOf(kafka.get(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG));
    }

    /** An idempotent, compressing producer whose records are on every in-sync replica when it says they are sent. */
    public Producer<byte[], byte[]> producer() {
        Map<String, Object> settings = settings(Map.of(
                ProducerConfig.COMPRESSION_TYPE_CONFIG, "zstd",
                ProducerConfig.LINGER_MS_CONFIG, 0,
                ProducerConfig.MAX_BLOCK_MS_CONFIG, 5_000,
                ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 15_000,
                ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 60_000,
                ProducerConfig.MAX_REQUEST_SIZE_CONFIG, MAX_UNCOMPRESSED_BYTES,
                ProducerConfig.BUFFER_MEMORY_CONFIG, (long) MAX_UNCOMPRESSED_BYTES));
        settings.put(ProducerConfig.ACKS_CONFIG, "all");
        return new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** A consumer outside any group, to be assigned partitions by hand. */
    public Consumer<byte[], byte[]> reader(Map<String, Object> defaults) {
        Map<String, Object> settings = settings(defaults);
        settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    public Admin admin() {
        return Admin.create(settings(Map.of(CommonClientConfigs.REQUEST_TIMEOUT_MS_CONFIG, 5_000)));
    }

    /** The user's properties over these defaults, over those of every client. */
    public Map<String, Object> settings(Map<String, Object> defaults) {
        Map<String, Object> settings = new HashMap<>();
        settings.put(CommonClientConfigs.DEFAULT_API_TIMEOUT_MS_CONFIG, 10_000);
        settings.put(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, false);
        settings.put(CommonClientConfigs.METRIC_REPORTER_CLASSES_CONFIG, "");
        settings.putAll(defaults);
        settings.putAll(kafka);
        return settings;
    }

    /** Leaves out the properties, which may hold secrets. */
    @Override
    public String toString() {
        return bootstrapServers();
    }
}
