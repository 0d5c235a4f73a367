package io.drover.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import io.drover.local.Installation;
import io.drover.local.Loopback;
import io.drover.testing.Shell;
import io.fabric8.kubernetes.api.model.Quantity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs a rendered workload's container as a process: its command, environment, Secrets, ConfigMaps and memory limit.
 * Paths move under the image's root, and the container's port to a free one on loopback.
 */
final class Kubelet implements AutoCloseable {
    private static final Pattern REFERENCE = Pattern.compile("\\$\\((\\w+)\\)");

    private final Image image;
    private final Chart chart;
    private final Map<String, String> secrets;
    private final List<Pod> pods = new ArrayList<>();

    /** The Secrets' values are given by name/key. */
    Kubelet(Image image, Chart chart, Map<String, String> secrets) {
        this.image = image;
        this.chart = chart;
        this.secrets = secrets;
    }

    Pod start(String kind, String name) {
        JsonNode spec = Chart.podSpec(chart.get(kind, name));
        JsonNode container = spec.at("/containers/0");
        mount(spec);
        int port = Loopback.freePort();
        Map<String, String> environment = environment(container);
        environment.put("HOSTNAME", name + "-" + pods.size());
        environment.put("QUARKUS_HTTP_HOST", Loopback.HOST);
        Pod pod = new Pod(spec, port, new Shell(command(container, port), environment, image.root()));
        pods.add(pod);
        return pod;
    }

    private List<String> command(JsonNode container, int port) {
        Quantity memory =
                Quantity.parse(container.at("/resources/limits/memory").asText());
        List<String> command = new ArrayList<>(List.of(
                Path.of(Installation.java())
                        .resolveSibling(container.at("/command/0").asText())
                        .toString(),
                Image.moduleLimit(),
                "-XX:MaxRAM=" + memory.getNumericalAmount().longValue(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + inside("/tmp")));
        String containerPort = container.at("/ports/0/containerPort").asText();
        Stream.concat(Chart.each(container.get("command")).skip(1), Chart.each(container.get("args")))
                .map(JsonNode::textValue)
                .map(word -> word.startsWith("/") ? inside(word).toString() : word)
                .map(word -> word.equals(containerPort) ? String.valueOf(port) : word)
                .forEach(command::add);
        if (command.contains("backlog")) {
            command.add("--http-host=" + Loopback.HOST);
        }
        return command;
    }

    /** As in a pod, a value may refer only to the variables before it. */
    private Map<String, String> environment(JsonNode container) {
        Map<String, String> environment = new HashMap<>();
        for (JsonNode variable : container.get("env")) {
            JsonNode source = variable.at("/valueFrom/secretKeyRef");
            String secret =
                    source.path("name").asText() + "/" + source.path("key").asText();
            String value = source.isObject()
                    ? Objects.requireNonNull(secrets.get(secret), secret)
                    : REFERENCE
                            .matcher(variable.get("value").textValue())
                            .replaceAll(found ->
                                    Matcher.quoteReplacement(environment.getOrDefault(found.group(1), found.group())));
            environment.put(variable.get("name").asText(), value);
        }
        return environment;
    }

    private void mount(JsonNode spec) {
        try {
            for (JsonNode mount : spec.at("/containers/0/volumeMounts")) {
                Path folder =
                        Files.createDirectories(inside(mount.get("mountPath").asText()));
                JsonNode volume = Chart.each(spec.get("volumes"))
                        .filter(candidate -> candidate.get("name").equals(mount.get("name")))
                        .findFirst()
                        .orElseThrow();
                if (volume.has("configMap")) {
                    JsonNode files = chart.get(
                                    "ConfigMap", volume.at("/configMap/name").asText())
                            .get("data");
                    for (Map.Entry<String, JsonNode> file : files.properties()) {
                        Files.writeString(
                                folder.resolve(file.getKey()), file.getValue().asText());
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path inside(String path) {
        return image.root().resolve(path.substring(1));
    }

    @Override
    public void close() {
        pods.forEach(pod -> pod.shell().close());
    }
}
