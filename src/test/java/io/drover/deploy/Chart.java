package io.drover.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.TemplateCommand;
import io.drover.local.ScratchFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** What Helm renders for a release named "drover" in the namespace "kafka", hooks and tests included. */
record Chart(List<JsonNode> manifests) {
    static final Path FOLDER = Path.of("helm/drover");
    static final Path MINIMAL = FOLDER.resolve("ci/minimal-values.yaml");
    static final Path EVERYTHING = FOLDER.resolve("ci/everything-values.yaml");
    static final Path STRIMZI = Path.of("deploy/values/strimzi.yaml");
    static final Path MANAGED = Path.of("deploy/values/managed-kafka.yaml");
    static final ObjectMapper YAML = new YAMLMapper();

    /** Stands for helm.sh/hook in what is rendered. */
    static final String HOOK = "rendered/hook";

    private static final Path WITH_HOOKS = showHooks();

    /** The library leaves hooks out of its output, so it is given a copy in which their annotation has another name. */
    private static Path showHooks() {
        ScratchFolder copy = ScratchFolder.create();
        Runtime.getRuntime().addShutdownHook(new Thread(copy::close));
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path twin = copy.path().resolve(FOLDER.relativize(file));
                Files.createDirectories(twin.getParent());
                Files.writeString(twin, Files.readString(file).replace("helm.sh/hook:", HOOK + ":"));
            }
            return copy.path();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each setting is key=value, as for --set. */
    static Chart render(Path values, String... settings) {
        TemplateCommand command = new Helm(WITH_HOOKS)
                .template()
                .withName("drover")
                .withNamespace("kafka")
                .withValuesFile(values);
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            command.set(parts[0], parts[1]);
        }
        return new Chart(parse(command.call()));
    }

    static List<JsonNode> parse(String documents) {
        try {
            return YAML.readerFor(JsonNode.class).<JsonNode>readValues(documents).readAll().stream()
                    .filter(JsonNode::isObject)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<JsonNode> each(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }

    static String name(JsonNode manifest) {
        return manifest.at("/metadata/name").asText();
    }

    /** The spec of a Pod, or of the pods that a Deployment or a Job makes. */
    static JsonNode podSpec(JsonNode workload) {
        return workload.at("/spec/template").isObject() ? workload.at("/spec/template/spec") : workload.get("spec");
    }

    List<JsonNode> all(String... kinds) {
        return manifests.stream()
                .filter(manifest -> List.of(kinds).contains(manifest.get("kind").asText()))
                .toList();
    }

    JsonNode get(String kind, String name) {
        return all(kind).stream()
                .filter(manifest -> name(manifest).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + kind + " is named " + name));
    }
}
