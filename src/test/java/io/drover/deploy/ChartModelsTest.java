package io.drover.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import io.drover.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What has to hold for every file of values in the repository. */
class ChartModelsTest {
    static List<Path> variants() throws IOException {
        try (Stream<Path> tested = Files.list(Chart.FOLDER.resolve("ci"));
                Stream<Path> examples = Files.list(Chart.STRIMZI.getParent())) {
            return Stream.concat(tested, examples).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("variants")
    void helmLintsIt(Path variant, @TempDir Path folder) throws IOException {
        // The library's lint takes no values, so they become the defaults of a copy.
        Path copy = Files.createDirectory(folder.resolve("drover"));
        PathUtils.copyDirectory(Chart.FOLDER, copy);
        Path values = copy.resolve("values.yaml");
        JsonNode merged = Chart.YAML
                .readerForUpdating(Chart.YAML.readTree(values.toFile()))
                .readValue(variant.toFile());
        Chart.YAML.writeValue(values.toFile(), merged);

        LintResult lint = new Helm(copy).lint().strict().call();

        assertThat(lint.getMessages()).allMatch(message -> message.contains("icon is recommended"));
        assertThat(lint.isFailed()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("variants")
    void itsManifestsFitTheirModelsAndItsPodsAreLockedDown(Path variant) {
        Chart chart = Chart.render(variant);

        chart.manifests().forEach(Models::check);
        assertThat(chart.manifests())
                .allSatisfy(manifest -> assertThat(Chart.name(manifest)).matches("[a-z0-9.-]{1,63}"))
                .extracting(manifest -> manifest.get("kind") + Chart.name(manifest))
                .doesNotHaveDuplicates();
        assertThat(chart.all("Deployment", "Job", "Pod"))
                .isNotEmpty()
                .extracting(Chart::podSpec)
                .allSatisfy(pod -> {
                    assertThat(pod.get("automountServiceAccountToken")).hasToString("false");
                    assertThat(pod.at("/securityContext/runAsNonRoot")).hasToString("true");
                    assertThat(pod.at("/containers/0/securityContext/readOnlyRootFilesystem"))
                            .hasToString("true");
                    assertThat(pod.at("/containers/0/securityContext/allowPrivilegeEscalation"))
                            .hasToString("false");
                    assertThat(pod.at("/containers/0/securityContext/capabilities/drop"))
                            .hasToString("[\"ALL\"]");
                    assertThat(pod.at("/containers/0/env"))
                            .extracting(variable -> variable.get("name"))
                            .doesNotHaveDuplicates();
                });
    }

    @ParameterizedTest
    @MethodSource("variants")
    void whatAManifestPointsAtIsThere(Path variant) {
        Chart chart = Chart.render(variant);
        List<JsonNode> deployments = chart.all("Deployment");

        for (JsonNode selecting : chart.all("Deployment", "Service", "PodDisruptionBudget")) {
            JsonNode selector = selecting.at("/spec/selector");
            JsonNode wanted = selector.has("matchLabels") ? selector.get("matchLabels") : selector;
            List<JsonNode> chosen = deployments.stream()
                    .filter(deployment -> deployment
                            .at("/spec/template/metadata/labels")
                            .properties()
                            .containsAll(wanted.properties()))
                    .toList();
            assertThat(chosen)
                    .as(Chart.name(selecting))
                    .isNotEmpty()
                    .allSatisfy(deployment -> assertThat(Chart.name(deployment)).startsWith(Chart.name(selecting)));
        }
        for (JsonNode scaler : chart.all("ScaledObject", "HorizontalPodAutoscaler")) {
            JsonNode target = chart.get(
                    "Deployment", scaler.at("/spec/scaleTargetRef/name").asText());
            assertThat(target.get("spec").has("replicas"))
                    .as("replicas left to the autoscaler")
                    .isFalse();
            assertThat(chart.all("TriggerAuthentication").stream()
                            .map(Chart::name)
                            .toList())
                    .containsAll(scaler.findValues("authenticationRef").stream()
                            .map(reference -> reference.get("name").asText())
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Deployment, /spec/template/spec/containers/0/livenessProbe, periodSecond",
        "ScaledObject, /spec/triggers/0/metadata, lagTreshold",
        "KafkaTopic, /spec, partition",
        "KafkaUser, /spec/authorization/acls/0/resource, pattern",
        "ServiceMonitor, /spec/endpoints/0, relabellings",
        "PrometheusRule, /spec/groups/0/rules/0, expression"
    })
    void theModelsNoticeAMisspeltKey(String kind, String where, String key) {
        JsonNode manifest = Chart.render(Chart.STRIMZI).all(kind).get(0);
        ((ObjectNode) manifest.at(where)).put(key, "1");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Models.check(manifest))
                .withMessageContaining(key);
    }

    @Test
    @EnabledIfSystemProperty(named = "drover.keda", matches = ".+")
    void kedasResourcesFitTheSchemasOfItsDefinitions(@TempDir Path folder) throws IOException {
        ArrayNode resources = Chart.YAML.createArrayNode();
        variants()
                .forEach(variant ->
                        resources.addAll(Chart.render(variant).all("ScaledObject", "TriggerAuthentication")));
        ObjectNode broken = resources.get(0).deepCopy();
        broken.withObject("/spec").remove("scaleTargetRef");
        Path file = Files.writeString(
                folder.resolve("keda.json"), resources.add(broken).toString());
        String script = """
                const models = await import("@kubernetes-models/keda/keda.sh/v1alpha1");
                const fs = await import("node:fs");
                for (const resource of JSON.parse(fs.readFileSync(process.argv[1]))) {
                  try { new models[resource.kind](resource).validate(); console.log("valid"); }
                  catch (failure) { console.log(failure.message); }
                }""";

        Shell.Ran ran = new Shell(
                        List.of("node", "--input-type=module", "-e", script, file.toString()),
                        Map.of(),
                        Path.of(System.getProperty("drover.keda")))
                .await();

        List<String> verdicts = ran.out().lines().toList();
        assertThat(verdicts)
                .as(ran.err())
                .hasSize(resources.size())
                .last()
                .asString()
                .contains("scaleTargetRef");
        assertThat(verdicts.subList(0, verdicts.size() - 1)).containsOnly("valid");
    }
}
