package io.drover.assignment.table;

/** The groups of items that chains of tuples link. */
final class Components {
    private final TupleTable table;
    private final int[] parents;

    Components(TupleTable table, int[] tuples) {
        this.table = table;
        this.parents = new int[table.itemCount()];
        for (int item = 0; item < parents.length; item++) {
            parents[item] = item;
        }
        for (int tuple : tuples) {
            int root = ofTuple(tuple);
            for (int dimension = 0; dimension < table.dimensions(); dimension++) {
                int item = table.column(dimension)[tuple];
                if (item < parents.length) {
                    parents[ofItem(item)] = root;
                }
            }
        }
    }

    /** The item that stands for this item's component. */
    int ofItem(int item) {
        int root = item;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    int ofTuple(int tuple) {
        return ofItem(table.leader(tuple));
    }
}
