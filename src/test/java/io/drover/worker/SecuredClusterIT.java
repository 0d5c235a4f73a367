package io.drover.worker;

import static org.apache.kafka.common.acl.AclOperation.ALTER_CONFIGS;
import static org.apache.kafka.common.acl.AclOperation.READ;
import static org.apache.kafka.common.acl.AclOperation.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import io.drover.client.Connection;
import io.drover.client.Records;
import io.drover.client.Replies;
import io.drover.contract.Json;
import io.drover.contract.Topics;
import io.drover.local.EmbeddedBroker;
import io.drover.local.Loopback;
import io.drover.testing.Certificate;
import io.drover.testing.Fleet;
import io.drover.testing.Requests;
import io.drover.testing.Shell;
import io.drover.testing.TestBroker;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** TLS, SCRAM and ACLs. The users have the rights that docs/security.md lists and no others. */
class SecuredClusterIT {
    private static final String PASSWORD = "scram-secret-${38}";
    private static final String SECURED = Loopback.HOST + ":" + Loopback.freePort();

    @TempDir
    private static Path folder;

    private static Certificate certificate;
    private static EmbeddedBroker broker;

    @BeforeAll
    static void startBroker() {
        TestBroker.quietenLogs();
        certificate = Certificate.create(folder);
        Map<String, String> settings = new HashMap<>(TestBroker.SHORT_LOCKS);
        settings.put("listeners", "SECURED://" + SECURED);
        settings.put("listener.security.protocol.map", "SECURED:SASL_SSL");
        settings.put("sasl.enabled.mechanisms", "SCRAM-SHA-512");
        settings.put(
                "listener.name.secured.scram-sha-512.sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required;");
        settings.put("ssl.keystore.location", certificate.store().toString());
        settings.put("ssl.keystore.password", Certificate.PASSWORD);
        settings.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
        // The test itself comes in by the plain listener.
        settings.put("super.users", "User:ANONYMOUS");
        broker = EmbeddedBroker.start(folder.resolve("data"), Loopback.freePort(), settings);
        try (Admin admin = Connection.to(broker.bootstrapServers()).admin()) {
            for (String user : List.of("worker", "sender")) {
                ScramCredentialInfo scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
                Replies.await(admin.alterUserScramCredentials(
                                List.of(new UserScramCredentialUpsertion(user, scram, PASSWORD)))
                        .all());
            }
        }
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"group", "share"})
    void theLeastRightsAreEnoughAndNoSecretIsLogged(String intake) throws IOException {
        try (Fleet fleet = new Fleet(Fleet.newDeployment(broker.bootstrapServers())).withTopics(1)) {
            grantLeastRights(fleet, intake);
            int httpPort = Loopback.freePort();
            try (Shell worker =
                    drover(fleet, "worker", PASSWORD, "worker", "--intake=" + intake, "--http-port=" + httpPort)) {
                fleet.send(null, "junk", Records.bytes("junk"));
                fleet.awaitResult("junk");
                String job = Files.writeString(folder.resolve("job.json"), Json.write(Requests.cube("cube")))
                        .toString();
                Shell.Ran first =
                        drover(fleet, "sender", PASSWORD, "submit", job).await();
                assertThat(first.out()).as(first.err()).contains("OPTIMAL");
                assertThat(fleet.solve(Requests.cube("cube")).getRepeat()).isTrue();

                fleet.submit(Requests.lasting("long", 600_000));
                fleet.awaitProgress("long");
                Shell.Ran cancel =
                        drover(fleet, "sender", PASSWORD, "cancel", "long").await();
                assertThat(cancel.out()).as(cancel.err()).contains("stopped: cancelled");

                assertThat(worker.out()).contains("SASL_SSL").doesNotContain("not authorized", "Not authorized");
                assertThat(worker.out() + worker.err() + first.err() + cancel.err())
                        .doesNotContain("scram-secret", Certificate.PASSWORD);

                // Without the right to its group the consumer dies, in a process that lives on.
                assertThat(liveness(httpPort)).isEqualTo(200);
                AclBinding toGroup = right("worker", READ, ResourceType.GROUP, fleet.group());
                Replies.await(
                        fleet.admin().deleteAcls(List.of(toGroup.toFilter())).all());
                Fleet.patiently().until(() -> liveness(httpPort) == 503);
            }
        }
    }

    @Test
    void aWrongPasswordIsReportedAndNotRepeated() throws IOException {
        try (Fleet fleet = new Fleet(Fleet.newDeployment(broker.bootstrapServers()))) {
            Shell.Ran ran = drover(fleet, "sender", "wrong-secret", "watch").await();
            assertThat(ran.exitCode()).isOne();
            assertThat(ran.err()).contains("Authentication failed").doesNotContain("wrong-secret");
        }
    }

    private static int liveness(int port) throws IOException {
        URI probe = URI.create("http://" + Loopback.HOST + ":" + port + "/q/health/live");
        return ((HttpURLConnection) probe.toURL().openConnection()).getResponseCode();
    }

    private static void grantLeastRights(Fleet fleet, String intake) {
        Topics topics = fleet.topics();
        List<AclBinding> rights = new ArrayList<>();
        rights.addAll(onTopics("worker", READ, topics.requests(), topics.control(), topics.ledger(), topics.results()));
        rights.addAll(
                onTopics("worker", WRITE, topics.progress(), topics.results(), topics.deadLetter(), topics.ledger()));
        rights.add(right("worker", READ, ResourceType.GROUP, fleet.group()));
        if (intake.equals("share")) {
            rights.addAll(onTopics("worker", WRITE, topics.requests()));
            rights.add(right("worker", ALTER_CONFIGS, ResourceType.GROUP, fleet.group()));
        }
        rights.addAll(onTopics("sender", WRITE, topics.requests(), topics.control()));
        rights.addAll(onTopics("sender", READ, topics.progress(), topics.results()));
        Replies.await(fleet.admin().createAcls(rights).all());
    }

    private static List<AclBinding> onTopics(String user, AclOperation operation, String... topics) {
        return Stream.of(topics)
                .map(topic -> right(user, operation, ResourceType.TOPIC, topic))
                .toList();
    }

    private static AclBinding right(String user, AclOperation operation, ResourceType type, String name) {
        return new AclBinding(
                new ResourcePattern(type, name, PatternType.LITERAL),
                new AccessControlEntry("User:" + user, "*", operation, AclPermissionType.ALLOW));
    }

    /** With Kafka's clients logging their settings, which is where a secret would show. */
    private static Shell drover(Fleet fleet, String user, String password, String... args) throws IOException {
        Path properties = Files.writeString(Files.createTempFile(folder, user, ".properties"), """
                bootstrap.servers=%s
                security.protocol=SASL_SSL
                sasl.mechanism=SCRAM-SHA-512
                sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required \
                username="%s" password="%s";
                ssl.truststore.location=%s
                ssl.truststore.password=%s
                """.formatted(
                        SECURED, user, password, certificate.store(), Certificate.PASSWORD));
        List<String> command = new ArrayList<>(List.of("./drover"));
        command.addAll(List.of(args));
        command.addAll(List.of(
                "--kafka-config=" + properties,
                "--topic-prefix=" + fleet.topics().prefix()));
        return new Shell(
                command,
                Map.of(
                        "DROVER_DEBUG",
                        "1",
                        "QUARKUS_HTTP_HOST",
                        Loopback.HOST,
                        "QUARKUS_LOG_CATEGORY__ORG_APACHE_KAFKA__LEVEL",
                        "INFO",
                        "QUARKUS_LOG_CATEGORY__ORG_APACHE_KAFKA_COMMON_CONFIG__LEVEL",
                        "INFO",
                        "QUARKUS_LOG_CATEGORY__ORG_APACHE_KAFKA_CLIENTS__LEVEL",
                        "INFO"),
                Path.of("."));
    }
}
