package io.drover.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.drover.testing.Shell;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import kafka.server.KafkaConfig;
import org.junit.jupiter.api.Test;

class ComposeTest {
    private final JsonNode services =
            Chart.parse(Shell.read(Path.of("deploy/compose.yaml"))).get(0).get("services");

    @Test
    void kafkaAcceptsTheBrokersSettingsAndAdvertisesTheAddressThatWorkersUse() {
        Map<String, String> settings = new HashMap<>();
        services.at("/kafka/environment")
                .forEachEntry((name, value) -> settings.put(
                        name.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value.asText()));

        KafkaConfig config = new KafkaConfig(settings, false);

        assertThat(config.values().keySet()).containsAll(settings.keySet());
        assertThat(config.getList("advertised.listeners"))
                .contains("WORKERS://"
                        + services.at("/worker/environment/KAFKA_BOOTSTRAP_SERVERS")
                                .asText());
    }

    @Test
    void theWorkerIsBuiltFromTheDockerfile() {
        JsonNode build = services.at("/worker/build");

        assertThat(Path.of(
                                "deploy",
                                build.get("context").asText(),
                                build.get("dockerfile").asText())
                        .normalize())
                .isEqualTo(Image.DOCKERFILE);
    }
}
