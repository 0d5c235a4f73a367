package io.drover.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import io.drover.client.Replies;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.utils.SecurityUtils;

/** Does to a broker what Strimzi's operators do with KafkaTopic and KafkaUser resources. */
final class Strimzi {
    private Strimzi() {}

    /** Gives the users' Secrets, by name/key. */
    static Map<String, String> reconcile(Chart chart, Admin admin) {
        Replies.await(admin.createTopics(
                        chart.all("KafkaTopic").stream().map(Strimzi::topic).toList())
                .all());
        Map<String, String> secrets = new HashMap<>();
        for (JsonNode user : chart.all("KafkaUser")) {
            String password = UUID.randomUUID().toString();
            ScramCredentialInfo scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
            Replies.await(admin.alterUserScramCredentials(
                            List.of(new UserScramCredentialUpsertion(Chart.name(user), scram, password)))
                    .all());
            Replies.await(admin.createAcls(rights(user)).all());
            secrets.put(Chart.name(user) + "/password", password);
        }
        return secrets;
    }

    static NewTopic topic(JsonNode resource) {
        JsonNode spec = resource.get("spec");
        Map<String, String> config = new HashMap<>();
        spec.get("config").forEachEntry((key, value) -> config.put(key, value.asText()));
        return new NewTopic(
                        spec.get("topicName").asText(),
                        Optional.of(spec.get("partitions").asInt()),
                        Optional.ofNullable(spec.get("replicas")).map(JsonNode::shortValue))
                .configs(config);
    }

    private static List<AclBinding> rights(JsonNode user) {
        List<AclBinding> rights = new ArrayList<>();
        for (JsonNode rule : user.at("/spec/authorization/acls")) {
            ResourcePattern resource = new ResourcePattern(
                    SecurityUtils.resourceType(
                            rule.at("/resource/type").asText().equals("group") ? "Group" : "Topic"),
                    rule.at("/resource/name").asText(),
                    rule.at("/resource/patternType").asText().equals("prefix")
                            ? PatternType.PREFIXED
                            : PatternType.LITERAL);
            for (JsonNode operation : rule.get("operations")) {
                rights.add(new AclBinding(
                        resource,
                        new AccessControlEntry(
                                "User:" + Chart.name(user),
                                "*",
                                SecurityUtils.operation(operation.asText()),
                                AclPermissionType.ALLOW)));
            }
        }
        return rights;
    }
}
