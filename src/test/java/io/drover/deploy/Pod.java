package io.drover.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.drover.local.Loopback;
import io.drover.testing.Fleet;
import io.drover.testing.Shell;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A container that {@link Kubelet} has started. */
record Pod(JsonNode spec, int port, Shell shell) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** The body of the answer; empty if there is none, or it is an error. */
    Optional<String> get(String path) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://" + Loopback.HOST + ":" + port + path))
                .timeout(Duration.ofSeconds(20))
                .build();
        try {
            return Optional.of(HTTP.send(request, HttpResponse.BodyHandlers.ofString()))
                    .filter(answer -> answer.statusCode() == 200)
                    .map(HttpResponse::body);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Whether the rendered probe of this kind, such as "liveness", passes now. */
    boolean passes(String probe) throws InterruptedException {
        JsonNode check = spec.at("/containers/0/" + probe + "Probe/httpGet");
        assertThat(check.get("port")).isEqualTo(spec.at("/containers/0/ports/0/name"));
        return get(check.get("path").asText()).isPresent();
    }

    Pod await(String probe) {
        Fleet.patiently()
                .pollInterval(Duration.ofMillis(250))
                .until(() -> !shell.process().isAlive() || passes(probe));
        assertThat(shell.process().isAlive()).as(shell.out() + shell.err()).isTrue();
        return this;
    }

    /** Waits for a container that runs to completion, and gives its output. */
    String succeed() {
        Shell.Ran ran = shell.await();
        assertThat(ran.exitCode()).as(ran.out() + ran.err()).isZero();
        return ran.out();
    }

    /** Sends SIGTERM. Completes with whether the process ended by itself, before the grace period's SIGKILL. */
    CompletableFuture<Boolean> delete() {
        shell.process().destroy();
        return shell.process()
                .onExit()
                .thenApply(ended -> true)
                .completeOnTimeout(
                        false, spec.get("terminationGracePeriodSeconds").asLong(), TimeUnit.SECONDS)
                .whenComplete((inTime, failure) -> shell.close());
    }
}
