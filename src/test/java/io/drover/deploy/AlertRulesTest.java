package io.drover.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.drover.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfSystemProperty(named = "drover.promtool", matches = ".+")
class AlertRulesTest {
    private final Chart chart = Chart.render(Chart.STRIMZI);

    @TempDir
    private Path folder;

    @Test
    void everyAlertFiresWhenItShouldAndOnlyThen() throws IOException {
        JsonNode rules = chart.get("PrometheusRule", "drover").get("spec");
        Chart.YAML.writeValue(folder.resolve("rules.yaml").toFile(), rules);
        Path cases = Files.copy(Path.of("src/test/resources/deploy/alert-cases.yaml"), folder.resolve("cases.yaml"));

        promtool("test", cases);

        assertThat(Chart.YAML.readTree(cases.toFile()).findValuesAsText("alertname"))
                .containsAll(rules.findValuesAsText("alert"));
    }

    @Test
    void theDashboardsQueriesAreValid() throws IOException {
        String dashboard = chart.get("ConfigMap", "drover-dashboard")
                .at("/data/drover.json")
                .asText();
        ObjectNode file = Chart.YAML.createObjectNode();
        ArrayNode rules =
                file.putArray("groups").addObject().put("name", "panels").putArray("rules");
        for (String query : Chart.YAML.readTree(dashboard).findValuesAsText("expr")) {
            rules.addObject()
                    .put("record", "panel" + rules.size())
                    .put("expr", query.replace("$__rate_interval", "5m"));
        }
        Path queries = Files.writeString(folder.resolve("queries.yaml"), file.toString());

        assertThat(rules).isNotEmpty();
        assertThat(promtool("check", queries)).contains(rules.size() + " rules found");
    }

    private static String promtool(String action, Path file) {
        Shell.Ran ran = Shell.run(System.getProperty("drover.promtool"), action, "rules", file.toString());
        assertThat(ran.exitCode()).as(ran.out() + ran.err()).isZero();
        return ran.out();
    }
}
