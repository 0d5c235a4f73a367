package io.drover.format;

import io.drover.contract.Graph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Reads a table with a row per aisle or road. */
final class EdgesReader {
    private EdgesReader() {}

    /** Adds the junctions to the nodes, after the stops. */
    static Graph read(Text text, Names nodes, ReadOptions options) throws IOException {
        Table table = new Table(
                text,
                options,
                "a header with from, to and cost (--column takes other names)",
                header -> header.has(Column.FROM) && header.has(Column.TO));
        Header header = table.header();
        int fromColumn = header.find(Column.FROM);
        int toColumn = header.find(Column.TO);
        int costColumn = header.require(Column.COST);
        boolean saysOneWay = header.has(Column.ONEWAY);
        int directionColumn = header.find(saysOneWay ? Column.ONEWAY : Column.TWOWAY);
        if (saysOneWay && header.has(Column.TWOWAY)) {
            throw header.fault("expected a oneway or a twoway column, found both");
        }
        Boolean given = options.site().twoWay();
        List<Integer> from = new ArrayList<>();
        List<Integer> to = new ArrayList<>();
        Doubles costs = new Doubles();
        List<Boolean> twoWay = new ArrayList<>();
        while (table.next()) {
            table.refuseTotals();
            from.add(nodes.add(table.name(fromColumn)));
            to.add(nodes.add(table.name(toColumn)));
            table.number(costColumn, costs, TableNumbers.Range.LENGTH);
            boolean unsaid = table.cell(directionColumn).isEmpty();
            twoWay.add((given != null && unsaid) ? given.booleanValue() : table.flag(directionColumn) != saysOneWay);
            if (nodes.size() > Limits.VERTICES) {
                throw table.fault("the graph is over the limit of " + Limits.VERTICES + " nodes");
            }
        }
        if (directionColumn == Header.ABSENT && given == null) {
            boolean directed = listsBothWays(from, to);
            Collections.fill(twoWay, !directed);
            options.note(text.name() + " has no oneway column"
                    + (directed
                            ? " and lists some edges both ways, so each row is read as one-way; --two-way changes that"
                            : ", so each row is read as two-way; --one-way changes that"));
        }
        return new Graph(nodes.size(), from, to, costs, twoWay);
    }

    private static boolean listsBothWays(List<Integer> from, List<Integer> to) {
        long[] arcs = new long[from.size()];
        Arrays.setAll(arcs, edge -> arc(from.get(edge), to.get(edge)));
        Arrays.sort(arcs);
        for (int edge = 0; edge < arcs.length; edge++) {
            if (!from.get(edge).equals(to.get(edge))
                    && Arrays.binarySearch(arcs, arc(to.get(edge), from.get(edge))) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static long arc(int from, int to) {
        return ((long) from << Integer.SIZE) | to;
    }
}
