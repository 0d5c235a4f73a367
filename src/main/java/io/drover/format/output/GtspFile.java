package io.drover.format.output;

import io.drover.contract.GtspProblem;
import io.drover.contract.Points;
import io.drover.contract.TourShape;
import io.drover.format.Numerals;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a problem in GTSPLIB's format, which is TSPLIB's with sets. */
public final class GtspFile {
    private static final String TSPLIB_METRIC = "TSPLIB_";

    private GtspFile() {}

    /** Whether the format can say all of a problem: a closed tour on a matrix, or on points with a TSPLIB metric. */
    public static boolean holds(GtspProblem problem) {
        boolean measured = problem.getPoints()
                .filter(points -> points.getMetric().name().startsWith(TSPLIB_METRIC))
                .isPresent();
        return (measured || problem.getMatrix().isPresent())
                && problem.getShape() == TourShape.CLOSED_TOUR
                && problem.getStart().isEmpty()
                && problem.getEnd().isEmpty()
                && problem.getForbiddenArcs().isEmpty();
    }

    /** The nodes are numbered from 1 in their order, whatever their labels. */
    public static void write(String name, GtspProblem problem, Writer out) throws IOException {
        List<List<Double>> rows = problem.getMatrix()
                .orElseGet(() -> problem.getPoints().orElseThrow().getCoordinates());
        boolean symmetric = problem.getMatrix().map(GtspFile::isSymmetric).orElse(true);
        out.write("NAME: " + name + "\nTYPE: " + (symmetric ? "GTSP" : "AGTSP") + "\nDIMENSION: " + rows.size()
                + "\nGTSP_SETS: " + problem.getClusters().size() + "\nEDGE_WEIGHT_TYPE: ");
        if (problem.getMatrix().isPresent()) {
            Optional<Points> layout = problem.getLayout();
            out.write("EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n");
            out.write(layout.isPresent() ? "DISPLAY_DATA_TYPE: TWOD_DISPLAY\n" : "");
            section("EDGE_WEIGHT_SECTION", rows, false, out);
            if (layout.isPresent()) {
                section("DISPLAY_DATA_SECTION", layout.get().getCoordinates(), true, out);
            }
        } else {
            out.write(problem.getPoints().orElseThrow().getMetric().name().substring(TSPLIB_METRIC.length()) + "\n");
            section("NODE_COORD_SECTION", rows, true, out);
        }
        out.write("GTSP_SET_SECTION\n");
        for (int cluster = 0; cluster < problem.getClusters().size(); cluster++) {
            out.write(String.valueOf(cluster + 1));
            for (int vertex : problem.getClusters().get(cluster)) {
                out.write(" " + (vertex + 1));
            }
            out.write(" -1\n");
        }
        out.write("EOF\n");
    }

    private static void section(String keyword, List<List<Double>> rows, boolean numbered, Writer out)
            throws IOException {
        out.write(keyword + "\n");
        for (int row = 0; row < rows.size(); row++) {
            out.write(rows.get(row).stream()
                    .map(Numerals::format)
                    .collect(Collectors.joining(" ", numbered ? (row + 1) + " " : "", "\n")));
        }
    }

    private static boolean isSymmetric(List<List<Double>> matrix) {
        return IntStream.range(0, matrix.size())
                .allMatch(from -> IntStream.range(0, from)
                        .allMatch(to ->
                                matrix.get(from).get(to).equals(matrix.get(to).get(from))));
    }
}
