package io.drover.format.output;

import io.drover.contract.GtspProblem;
import io.drover.contract.SolveResult;
import io.drover.contract.TourShape;
import io.drover.contract.TourSolution;
import io.drover.format.Ids;
import io.drover.format.Numerals;
import io.drover.format.Printable;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;

/** Writes a TSPLIB tour with the input's own ids. Without any, it counts from 1 as TSPLIB does. */
final class TourFile {
    private TourFile() {}

    static Optional<String> objection(GtspProblem problem) {
        return problem.getVertexLabels().stream()
                .filter(label -> label.isBlank()
                        || label.strip().equals("-1")
                        || label.strip().equalsIgnoreCase("EOF"))
                .findFirst()
                .map(label -> "a tour file cannot name the location \"" + label + "\"; use .csv or .json");
    }

    static void write(GtspProblem problem, SolveResult result, TourSolution tour, Writer out) throws IOException {
        Ids ids = Ids.ofVertices(problem);
        out.write("NAME : " + Printable.of(result.getJobId()) + ".tour\n");
        out.write("COMMENT : Length = " + Numerals.format(result.getCost().orElseThrow()) + "\n");
        if (problem.getShape() == TourShape.OPEN_PATH) {
            out.write("COMMENT : An open path, with no leg from the last stop to the first\n");
        }
        out.write("TYPE : TOUR\nDIMENSION : " + tour.getVertices().size() + "\nTOUR_SECTION\n");
        for (int vertex : tour.getVertices()) {
            out.write((ids.labelled() ? Printable.of(ids.spell(vertex)) : String.valueOf(vertex + 1)) + "\n");
        }
        out.write("-1\nEOF\n");
    }
}
