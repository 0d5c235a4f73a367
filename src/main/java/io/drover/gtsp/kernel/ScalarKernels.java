package io.drover.gtsp.kernel;

/** Plain loops, for any JVM. */
public final class ScalarKernels implements MinPlus {
    @Override
    public void product(
            double[] labels, int[] rows, int sources, double[] table, int width, double[] into, int offset) {
        for (int column = 0; column < width; column++) {
            double least = labels[0] + table[rows[0] + column];
            for (int source = 1; source < sources; source++) {
                least = Math.min(least, labels[source] + table[rows[source] + column]);
            }
            into[offset + column] = least;
        }
    }

    @Override
    public int cheapestDetour(int[] into, int[] outOf, int column, int lanes, int[] rows, int[] arcs, int arcCount) {
        int least = Integer.MAX_VALUE;
        for (int lane = 0; lane < lanes; lane++) {
            int vertex = column + lane;
            for (int arc = 0; arc < arcCount; arc++) {
                int detour = into[rows[arc] + vertex] + outOf[rows[arc + 1] + vertex] - arcs[arc];
                least = Math.min(least, detour + arc * LANES + lane);
            }
        }
        return least;
    }
}
