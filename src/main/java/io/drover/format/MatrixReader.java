package io.drover.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the wanted locations' costs from a table that names its columns in the header and its rows in a column. */
final class MatrixReader {
    private final Table table;
    private final Names wanted;
    private final Map<String, Integer> columns = new HashMap<>();

    MatrixReader(Text text, Names wanted, ReadOptions options) throws IOException {
        this.wanted = wanted;
        table = new Table(
                text,
                options,
                "a header that names the locations, such as "
                        + Printable.quote(wanted.list().get(0)) + " (for rows of from, to and cost, use --edges)",
                header -> header.names().size() > 1
                        && header.names().stream()
                                        .filter(name -> wanted.indexOf(name) >= 0)
                                        .count()
                                >= Math.min(2, wanted.size()));
        List<String> names = table.header().names();
        for (int column = 0; column < names.size(); column++) {
            // The corner may repeat a location's name, so the first column gives way.
            Integer earlier = columns.put(names.get(column), column);
            if (earlier != null && earlier > 0 && !names.get(column).isEmpty()) {
                throw table.header()
                        .fault("expected each location once, found " + Printable.quote(names.get(column)) + " again");
            }
        }
        columns.remove("");
    }

    Set<String> locations() {
        return columns.keySet();
    }

    /** The matrix of the wanted locations, which must all be among {@link #locations}, in their order. */
    List<List<Double>> read() throws IOException {
        int side = wanted.size();
        int[] wantedColumns = wanted.list().stream()
                .mapToInt(name -> columns.getOrDefault(name, Header.ABSENT))
                .toArray();
        List<List<Double>> matrix = new ArrayList<>(Collections.nCopies(side, List.of()));
        int nameColumn = Header.ABSENT;
        while (table.next()) {
            nameColumn = nameColumn == Header.ABSENT ? nameColumn() : nameColumn;
            int from = wanted.indexOf(table.name(nameColumn));
            if (from < 0) {
                continue;
            }
            if (!matrix.get(from).isEmpty()) {
                throw table.fault(
                        "expected each location once, found " + Printable.quote(table.cell(nameColumn)) + " again");
            }
            Doubles row = new Doubles(side);
            for (int to = 0; to < side; to++) {
                if (to == from) {
                    row.append(0);
                } else {
                    table.number(wantedColumns[to], row, TableNumbers.Range.COST);
                }
            }
            matrix.set(from, row);
        }
        int missing = matrix.indexOf(List.of());
        if (missing >= 0) {
            throw table.fault("expected a row for "
                    + Printable.quote(wanted.list().get(missing)) + ", found the end of the file");
        }
        return matrix;
    }

    /** The first column that is no wanted location's and in which the first row names a location. */
    private int nameColumn() {
        List<String> names = table.header().names();
        for (int column = 0; column < names.size(); column++) {
            boolean holdsCosts = wanted.indexOf(names.get(column)) >= 0
                    && columns.getOrDefault(names.get(column), Header.ABSENT) == column;
            if (!holdsCosts && columns.containsKey(table.cell(column))) {
                return column;
            }
        }
        throw table.fault("expected the row to begin with a location of the header, under a corner cell, found "
                + Printable.quote(table.cell(0)) + Names.hint(table.cell(0), locations()));
    }
}
