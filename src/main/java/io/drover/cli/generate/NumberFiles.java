package io.drover.cli.generate;

import io.drover.contract.AssignmentProblem;
import io.drover.contract.Combiner;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes the two plain formats of the assignment literature, whose numbers are separated by white space. */
final class NumberFiles {
    private NumberFiles() {}

    /** Whether a generated problem can be written as numbers: it is dense, or a sum of pairwise values. */
    static boolean fits(AssignmentProblem problem) {
        boolean summed = problem.getPairwise()
                .filter(pairs -> pairs.getCombiner() == Combiner.SUM)
                .isPresent();
        // With one item per dimension the two formats can have the same count of numbers.
        return problem.getSizes().get(0) > 1 && (problem.getDense().isPresent() || summed);
    }

    static void write(AssignmentProblem problem, Writer out) throws IOException {
        List<Integer> sizes = problem.getSizes();
        int size = sizes.get(0);
        if (problem.getDense().isPresent()) {
            List<Double> weights = problem.getDense().orElseThrow();
            out.write(sizes.size() + "\n");
            writeLine(sizes, out);
            for (int start = 0; start < weights.size(); start += size) {
                writeLine(weights.subList(start, start + size), out);
            }
            return;
        }
        writeLine(List.of(sizes.size(), size), out);
        for (List<List<Double>> matrix : problem.getPairwise().orElseThrow().getMatrices()) {
            for (List<Double> row : matrix) {
                writeLine(row, out);
            }
        }
    }

    private static void writeLine(List<? extends Number> wholeNumbers, Writer out) throws IOException {
        StringBuilder line = new StringBuilder();
        for (Number number : wholeNumbers) {
            line.append(line.isEmpty() ? "" : " ").append(number.longValue());
        }
        out.append(line).write('\n');
    }
}
