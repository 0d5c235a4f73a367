package io.drover.gtsp;

/** Costs given as a full matrix. */
public final class MatrixCosts implements Costs {
    private final int vertexCount;
    private final double[] entries;
    private final boolean symmetric;

    /**
     * Checks the matrix and keeps it without copying, so it must not change afterwards.
     *
     * @param entries row by row, a row for each origin; the diagonal is ignored
     */
    public MatrixCosts(int vertexCount, double[] entries) {
        if (vertexCount < 0 || (long) vertexCount * vertexCount != entries.length) {
            throw new IllegalArgumentException("A matrix of " + vertexCount + " vertices has " + entries.length
                    + " entries; give one for every ordered pair.");
        }
        this.vertexCount = vertexCount;
        this.entries = entries;
        boolean mirrored = true;
        for (int from = 0; from < vertexCount; from++) {
            for (int to = 0; to < vertexCount; to++) {
                double cost = entries[from * vertexCount + to];
                if (from != to && (Double.isNaN(cost) || cost == Double.NEGATIVE_INFINITY)) {
                    throw new IllegalArgumentException("The arc from " + from + " to " + to + " costs " + cost
                            + "; give a finite cost, or positive infinity to forbid the arc.");
                }
                mirrored = mirrored && (to >= from || cost == entries[to * vertexCount + from]);
            }
        }
        this.symmetric = mirrored;
    }

    @Override
    public int vertexCount() {
        return vertexCount;
    }

    @Override
    public double cost(int from, int to) {
        return from == to ? 0 : entries[from * vertexCount + to];
    }

    @Override
    public boolean symmetric() {
        return symmetric;
    }
}
