package io.drover.job.routing;

import io.drover.gtsp.Costs;
import io.drover.gtsp.MatrixCosts;
import io.drover.gtsp.route.RouteProblem;
import io.drover.gtsp.route.RouteSolver;
import io.drover.job.ErrorCode;
import io.drover.job.Faults;
import io.drover.job.InvalidRequestException;
import java.util.List;

/** Costs given as a matrix. The search gets a compact copy; solutions are priced from the request's own rows. */
final class MatrixModel implements CostModel {
    private static final String FIELD = "gtsp.matrix";

    private final List<List<Double>> rows;

    MatrixModel(List<List<Double>> rows, Faults faults) {
        this.rows = rows;
        if (rows.isEmpty()) {
            throw new InvalidRequestException(
                    ErrorCode.MISSING.at(FIELD, null, "The matrix has no rows.", "Give a row for each vertex."));
        }
        Limits.requireAtMost(Limits.MATRIX_ROWS, rows.size(), FIELD, "rows");
        for (int from = 0; from < rows.size(); from++) {
            checkRow(from, faults);
        }
    }

    private void checkRow(int from, Faults faults) {
        List<Double> row = rows.get(from);
        if (row.size() != rows.size()) {
            faults.add(ErrorCode.WRONG_SIZE.at(
                    FIELD + "[" + from + "]",
                    row.size(),
                    "The row has " + row.size() + " entries, and the matrix " + rows.size() + " rows.",
                    "Make the matrix square."));
            return;
        }
        for (int to = 0; to < row.size(); to++) {
            if (to != from && !Limits.usableCost(row.get(to))) {
                Limits.refuse(
                        row.get(to),
                        FIELD + "[" + from + "][" + to + "]",
                        "Give the arc's cost, or Infinity to forbid it.",
                        faults);
            }
        }
    }

    @Override
    public int vertexCount() {
        return rows.size();
    }

    @Override
    public boolean metric() {
        return false;
    }

    @Override
    public Costs prices(RouteProblem problem) {
        return new Rows(rows);
    }

    @Override
    public Costs searchCosts(RouteProblem problem) {
        int size = rows.size();
        double[] entries = new double[size * size];
        for (int from = 0; from < size; from++) {
            copyRow(rows.get(from), entries, from * size);
        }
        return new MatrixCosts(size, entries);
    }

    private static void copyRow(List<Double> row, double[] entries, int offset) {
        for (int to = 0; to < row.size(); to++) {
            entries[offset + to] = row.get(to);
        }
    }

    @Override
    public long estimatedBytes(RouteProblem problem, int threads) {
        return (long) Double.BYTES * rows.size() * rows.size()
                + RouteSolver.estimateBytes(problem, rows.size(), threads);
    }

    private record Rows(List<List<Double>> rows) implements Costs {
        @Override
        public int vertexCount() {
            return rows.size();
        }

        @Override
        public double cost(int from, int to) {
            return rows.get(from).get(to);
        }

        @Override
        public boolean symmetric() {
            return false;
        }
    }
}
