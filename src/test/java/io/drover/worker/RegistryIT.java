package io.drover.worker;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.drover.contract.Json;
import io.drover.contract.SolveRequest;
import io.drover.local.Installation;
import io.drover.local.Loopback;
import io.drover.local.WorkerProcess;
import io.drover.testing.Evolved;
import io.drover.testing.Fleet;
import io.drover.testing.Gate;
import io.drover.testing.Requests;
import io.drover.testing.Shell;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real Apicurio server. The test's side of it is plain HTTP and generic Avro, with none of Drover's codec. */
class RegistryIT {
    private static final String API = "/apis/ccompat/v6";
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final int PORT = Loopback.freePort();

    private static Shell registry;
    private static Gate gate;
    private static Fleet fleet;
    private static WorkerProcess worker;

    @BeforeAll
    static void start() throws IOException {
        registry = new Shell(
                List.of(
                        Installation.java(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dquarkus.http.host=" + Loopback.HOST,
                        "-Dquarkus.http.port=" + PORT,
                        "-jar",
                        "apicurio-registry-app-2.3.1.Final-runner.jar"),
                Map.of(),
                Installation.home().resolve("registry"));
        gate = new Gate(PORT);
        fleet = Fleet.create().with("drover.registry.url", url(gate.port()));
        registry.awaitOutput("Listening on");
        worker = fleet.startWorker();
    }

    @AfterAll
    static void stop() throws IOException {
        registry.close();
        gate.close();
        fleet.close();
    }

    @Test
    void readsOlderAndNewerSchemasAndAnswersInTheRegistrysFraming() throws Exception {
        for (GenericRecord request :
                List.of(Evolved.older(Requests.rectangle("older")), Evolved.newer(Requests.rectangle("newer")))) {
            String jobId = request.get("jobId").toString();
            fleet.send(null, jobId, framed(request));
            assertThat(resultOf(jobId).get("cost")).isEqualTo(Requests.RECTANGLE_COST);
        }
        JsonNode registered = call("/subjects/" + fleet.topics().results() + "-value/versions/latest", null);
        assertThat(new Schema.Parser().parse(registered.get("schema").asText()))
                .isEqualTo(new Schema.Parser()
                        .parse(Path.of("schemas/SolveResult.avsc").toFile()));
    }

    @Test
    void anIdThatTheRegistryDoesNotHaveIsDeadLettered() throws Exception {
        byte[] value = ByteBuffer.allocate(8).put((byte) 0).putInt(987_654).array();
        fleet.send(null, "stranger", value);
        assertThat(resultOf("stranger").get("errors").toString()).contains("UNDECODABLE", "987654");
        assertThat(fleet.deadLetters().records("stranger").get(0).value()).isEqualTo(value);
    }

    @Test
    void whileTheRegistryIsAwayWorkWaits() throws Exception {
        GenericRecord request = Evolved.older(Requests.rectangle("patient"));
        request.getSchema().addProp("note", "makes this a schema that the worker has not seen");
        byte[] value = framed(request);
        gate.shut();
        try {
            fleet.send(null, "patient", value);
            Fleet.patiently()
                    .until(() ->
                            worker.get("/q/health/ready").orElseThrow().body().contains("schema registry"));
            assertThat(worker.get("/q/health/live").orElseThrow().statusCode()).isEqualTo(200);
            assertThat(fleet.tape(fleet.topics().results()).records("patient")).isEmpty();
        } finally {
            gate.open();
        }
        assertThat(resultOf("patient").get("cost")).isEqualTo(Requests.RECTANGLE_COST);
        assertThat(fleet.deadLetters().records("patient")).isEmpty();
    }

    @Test
    void submitSpeaksToTheRegistry(@TempDir Path folder) throws IOException {
        SolveRequest request = Requests.cube("from-submit");
        Path file = Files.writeString(folder.resolve("job.json"), Json.write(request));
        Shell.Ran ran = Shell.drover(
                        "submit",
                        file.toString(),
                        "--bootstrap-servers=" + fleet.connection().bootstrapServers(),
                        "--topic-prefix=" + fleet.topics().prefix(),
                        "--registry-url=" + url(PORT))
                .await();
        assertThat(ran.out()).as(ran.err()).contains("OPTIMAL, cost 3");
        assertThat(fleet.tape(fleet.topics().requests())
                        .records("from-submit")
                        .get(0)
                        .value()[0])
                .isZero();
    }

    private static byte[] framed(GenericRecord record) throws Exception {
        String body = MAPPER.createObjectNode()
                .put("schema", record.getSchema().toString())
                .toString();
        int id = call("/subjects/" + fleet.topics().requests() + "-value/versions", body)
                .get("id")
                .asInt();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(ByteBuffer.allocate(5).put((byte) 0).putInt(id).array());
        BinaryEncoder encoder = EncoderFactory.get().directBinaryEncoder(bytes, null);
        new GenericDatumWriter<>(record.getSchema(), SpecificData.get()).write(record, encoder);
        return bytes.toByteArray();
    }

    private static GenericRecord resultOf(String jobId) throws Exception {
        byte[] value = Fleet.first(() -> fleet.tape(fleet.topics().results()).records(jobId), record -> true)
                .value();
        assertThat(value[0]).isZero();
        JsonNode schema = call("/schemas/ids/" + ByteBuffer.wrap(value).getInt(1), null);
        return new GenericDatumReader<GenericRecord>(
                        new Schema.Parser().parse(schema.get("schema").asText()))
                .read(null, DecoderFactory.get().binaryDecoder(value, 5, value.length - 5, null));
    }

    private static JsonNode call(String path, String body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url(PORT) + path))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Content-Type", "application/json");
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(body));
        }
        HttpResponse<String> response =
                HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return MAPPER.readTree(response.body());
    }

    private static String url(int port) {
        return "http://" + Loopback.HOST + ":" + port + API;
    }
}
