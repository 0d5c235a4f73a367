package io.drover.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.local.Installation;
import io.drover.local.Loopback;
import io.drover.testing.Fleet;
import io.drover.testing.Requests;
import io.drover.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked outside the checkout and run without the JDK's tools. */
class ReleaseIT {
    @TempDir
    private static Path folder;

    private static Path release;

    @BeforeAll
    static void unpack() throws IOException {
        String name = "drover-" + System.getProperty("drover.version");
        Path place = Files.createDirectory(folder.resolve("any where"));
        Shell.Ran tar = Shell.run(
                "tar", "xzf", Installation.home().resolve(name + ".tar.gz").toString(), "-C", place.toString());
        assertThat(tar.exitCode())
                .as("%s (-Dquick builds the archive only with -Prelease)", tar.err())
                .isZero();
        release = place.resolve(name);
    }

    @Test
    void itSolvesAFile() {
        Shell.Ran ran = drover(
                        "solve", release.resolve("helm/drover/files/test.gtsp").toString(), "--json")
                .await();

        assertThat(ran.out()).as(ran.err()).contains("\"status\":\"OPTIMAL\"", "\"cost\":14");
        assertThat(ran.exitCode()).isZero();
        assertThat(List.of("schemas/SolveRequest.avsc", "examples/clients/solve.py", "docs/operations.md"))
                .allSatisfy(file -> assertThat(release.resolve(file)).isRegularFile());
    }

    @Test
    void itRunsTheDemo() {
        Shell.Ran ran = drover("demo").await();

        assertThat(ran.exitCode()).as(ran.err()).isZero();
        assertThat(ran.out()).contains("worker: worker-");
    }

    @Test
    void itRunsAWorker() {
        try (Fleet fleet = Fleet.create();
                Shell worker = drover(
                        "worker",
                        "--bootstrap-servers=" + fleet.connection().bootstrapServers(),
                        "--topic-prefix=" + fleet.topics().prefix(),
                        "--http-port=" + Loopback.freePort())) {
            worker.awaitOutput("takes jobs");

            assertThat(fleet.solve(Requests.cube("released")).getCost()).contains(Requests.CUBE_COST);
        }
    }

    @Test
    void theManualsExampleNeedsOnlyTheSolversJarAndTheBaseModule() throws IOException {
        Path project = Files.createDirectory(folder.resolve("project"));
        String jar = Files.copy(release.resolve("drover-solvers.jar"), project.resolve("solvers.jar"))
                .toString();
        Path source = Files.writeString(project.resolve("Example.java"), block("java"));

        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", jar, source.toString()))
                .isZero();
        for (String modules : List.of("java.base", "java.base,jdk.incubator.vector")) {
            List<String> command = List.of(
                    Installation.java(),
                    "--limit-modules=" + modules,
                    "--add-modules=" + modules,
                    "-cp",
                    "solvers.jar:.",
                    "Example");
            Shell.Ran ran = new Shell(command, Map.of(), project).await();
            assertThat(ran.out()).as(ran.err()).isEqualTo(block("text"));
        }
    }

    private static String block(String language) {
        MatchResult block = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Shell.read(release.resolve("docs/java-api.md")))
                .results()
                .findFirst()
                .orElseThrow();
        return block.group(1);
    }

    private static Shell drover(String... args) {
        List<String> command = new ArrayList<>(List.of(release.resolve("drover").toString()));
        command.addAll(List.of(args));
        return new Shell(
                command, Map.of("JDK_JAVA_OPTIONS", Image.moduleLimit(), "QUARKUS_HTTP_HOST", Loopback.HOST), folder);
    }
}
