package io.drover.cli.jobs;

import io.drover.assignment.AssignmentAlgorithm;
import io.drover.cli.ExitCode;
import io.drover.cli.Subcommand;
import io.drover.gtsp.GtspAlgorithm;
import io.drover.search.Catalogue;
import io.drover.search.Option;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Lists what {@code --algorithm} and {@code --option} take. */
@Command(description = "List the algorithms. With a name, give its options and their defaults.")
public final class AlgorithmsCommand extends Subcommand {
    private static final int WIDTH = 100;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The algorithm to describe.")
    private @Nullable String name;

    @Override
    public Integer call() {
        Map<String, Catalogue<?>> problems = new LinkedHashMap<>();
        problems.put("GTSP", GtspAlgorithm.catalogue());
        problems.put("MAP", AssignmentAlgorithm.catalogue());
        List<String> names = problems.values().stream()
                .flatMap(catalogue -> catalogue.names().stream())
                .distinct()
                .toList();
        if (name != null && !names.contains(name)) {
            throw new ParameterException(
                    commandLine(),
                    "There is no algorithm '" + name + "'; choose one of " + String.join(", ", names) + ".");
        }
        PrintWriter out = commandLine().getOut();
        if (name == null) {
            problems.forEach((problem, catalogue) -> list(problem, catalogue, out));
            out.println(
                    "Choose one with --algorithm NAME and --option KEY=VALUE. For its options: drover algorithms NAME");
        } else {
            problems.forEach((problem, catalogue) -> catalogue.entries().stream()
                    .filter(entry -> entry.name().equals(name))
                    .forEach(entry -> describe(problem, entry, out)));
        }
        out.flush();
        return out.checkError() ? ExitCode.FAILURE : 0;
    }

    private static void list(String problem, Catalogue<?> catalogue, PrintWriter out) {
        out.println(problem);
        for (Catalogue.Entry<?> entry : catalogue.entries()) {
            wrap(String.format("  %-16s", entry.name()), entry.summary(), out);
        }
        out.println();
    }

    private static void describe(String problem, Catalogue.Entry<?> entry, PrintWriter out) {
        out.println(entry.name() + " (" + problem + ")");
        wrap("  ", entry.summary(), out);
        if (!entry.source().isEmpty()) {
            wrap("  ", "From " + entry.source() + ".", out);
        }
        out.println();
        for (Option<?> option : entry.options()) {
            wrap(String.format("  %-22s", option.name()), option.meaning(), out);
            wrap(" ".repeat(24), "Takes " + option.values() + ". Default: " + option.fallback() + ".", out);
        }
        out.println(entry.options().isEmpty() ? "  It has no options." + System.lineSeparator() : "");
    }

    /** Later lines are indented as far as the lead reaches. */
    private static void wrap(String lead, String text, PrintWriter out) {
        StringBuilder line = new StringBuilder(lead);
        for (String word : text.split(" ", -1)) {
            if (line.length() + word.length() > WIDTH) {
                out.println(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(lead.length()));
            }
            line.append(word).append(' ');
        }
        out.println(line.toString().stripTrailing());
    }
}
