package io.drover.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.local.Installation;
import io.drover.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;

/** The files that the Dockerfile copies from the build, in a folder that stands for the image's root. */
record Image(Path root) {
    static final Path DOCKERFILE = Path.of("deploy/Dockerfile");

    static Image layOut(Path root) throws IOException {
        Matcher copy = instruction("COPY --from=build /source/target/(\\S+) /(\\S+)");
        PathUtils.copyDirectory(
                Installation.home().resolve(copy.group(1)), Files.createDirectories(root.resolve(copy.group(2))));
        return new Image(root);
    }

    /** The option that leaves a JVM only the modules of the image's runtime, which has no compiler or other tool. */
    static String moduleLimit() {
        return "--limit-modules=" + instruction("ARG MODULES=(\\S+)").group(1);
    }

    private static Matcher instruction(String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(Shell.read(DOCKERFILE));
        assertThat(matcher.find()).as("%s in the Dockerfile", pattern).isTrue();
        return matcher;
    }
}
