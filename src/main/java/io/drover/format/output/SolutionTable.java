package io.drover.format.output;

import io.drover.contract.AssignmentSolution;
import io.drover.contract.GtspProblem;
import io.drover.contract.Solution;
import io.drover.contract.SolveRequest;
import io.drover.contract.TourSolution;
import io.drover.contract.TourStop;
import io.drover.format.Ids;
import io.drover.format.Numerals;
import io.drover.format.Printable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a solution as CSV: a row per stop, or a row per tuple and per item left out. */
final class SolutionTable {
    private SolutionTable() {}

    static void write(SolveRequest request, Solution solution, Writer out) throws IOException {
        CSVPrinter rows =
                CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get().print(out);
        if (request.getGtsp().isPresent()) {
            stops(request.getGtsp().get(), solution.getTour().orElseThrow(), rows);
        } else {
            tuples(request, solution.getAssignment().orElseThrow(), rows);
        }
        rows.flush();
    }

    /** The clusters that a stop serves: by label, or else by index. */
    static List<String> items(TourStop stop) {
        return stop.getClusterLabels().isEmpty()
                ? stop.getClusters().stream().map(String::valueOf).toList()
                : stop.getClusterLabels();
    }

    private static void stops(GtspProblem problem, TourSolution tour, CSVPrinter rows) throws IOException {
        Ids vertices = Ids.ofVertices(problem);
        Positions positions = Positions.of(problem);
        boolean placed = positions.covers(problem);
        List<String> header = new ArrayList<>(List.of("stop", "location", "items", "leg_cost"));
        if (placed) {
            header.addAll(positions.geographic() ? List.of("lon", "lat") : List.of("x", "y"));
        }
        rows.printRecord(header);
        int number = 1;
        for (TourStop stop : tour.getStops()) {
            rows.print(number++);
            rows.print(text(vertices.spell(stop.getVertex())));
            rows.print(items(stop).stream().map(SolutionTable::text).collect(Collectors.joining(" | ")));
            rows.print(Numerals.format(stop.getLegCost()));
            if (placed) {
                rows.print(Numerals.format(positions.east(stop.getVertex())));
                rows.print(Numerals.format(positions.north(stop.getVertex())));
            }
            rows.println();
        }
    }

    private static void tuples(SolveRequest request, AssignmentSolution solution, CSVPrinter rows) throws IOException {
        List<Ids> items = Ids.ofItems(request.getAssignment().orElseThrow());
        for (int dimension = 0; dimension < items.size(); dimension++) {
            rows.print(text(Ids.dimensionName(request, dimension)));
        }
        rows.printRecord("cost");
        for (int index = 0; index < solution.getTuples().size(); index++) {
            tuple(
                    items,
                    solution.getTuples().get(index),
                    Numerals.format(solution.getWeights().get(index)),
                    rows);
        }
        for (int dimension = 0; dimension < solution.getUnassigned().size(); dimension++) {
            for (int item : solution.getUnassigned().get(dimension)) {
                List<Integer> alone = new ArrayList<>(Collections.nCopies(items.size(), -1));
                alone.set(dimension, item);
                tuple(items, alone, "", rows);
            }
        }
    }

    private static void tuple(List<Ids> items, List<Integer> tuple, String cost, CSVPrinter rows) throws IOException {
        for (int dimension = 0; dimension < items.size(); dimension++) {
            rows.print(tuple.get(dimension) < 0 ? "" : text(items.get(dimension).spell(tuple.get(dimension))));
        }
        rows.printRecord(cost);
    }

    /** A spreadsheet runs a cell that begins with a sign as a formula, quoted or not, unless an apostrophe leads. */
    private static String text(String label) {
        String printable = Printable.of(label);
        String start = printable.stripLeading();
        return !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0 ? "'" + printable : printable;
    }
}
