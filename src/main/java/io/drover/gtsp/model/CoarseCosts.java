package io.drover.gtsp.model;

import io.drover.gtsp.kernel.MinPlus;

/**
 * A small problem's costs rounded to whole numbers with spare low bits, so that one integer minimum finds the cheapest
 * insertion together with its place and vertex. They only propose insertions; tours are judged by their true costs.
 */
public final class CoarseCosts {
    /** The low bits hold a place among this many, and a lane. */
    public static final int MOST_PLACES = 256;

    private static final int UNIT = MOST_PLACES * MinPlus.LANES;

    /** Two costs and the low bits still fit an int. */
    private static final int LEVELS = (1 << 29) / UNIT;

    /** Arcs beyond this many typical ones all look alike, so that huge costs do not flatten the small ones. */
    private static final double RANGE = 256;

    private final int width;
    private final double scale;
    private final int[] byOrigin;
    private final int[] byDestination;

    /** For a tabulated problem. */
    public CoarseCosts(Problem problem, double typicalArc) {
        width = problem.vertexCount();
        double[] table = problem.table();
        double least = 0;
        double most = 0;
        for (double cost : table) {
            least = cost < least ? cost : least;
            most = cost > most ? cost : most;
        }
        double range = typicalArc > least ? Math.min(most - least, RANGE * (typicalArc - least)) : most - least;
        scale = range > 0 ? LEVELS / range : 0;
        byOrigin = new int[table.length];
        for (int entry = 0; entry < table.length; entry++) {
            byOrigin[entry] = UNIT * Math.min(LEVELS, (int) ((table[entry] - least) * scale));
        }
        byDestination = problem.symmetric() ? byOrigin : transposed();
    }

    private int[] transposed() {
        int[] transposed = new int[byOrigin.length];
        for (int from = 0; from < width; from++) {
            for (int to = 0; to < width; to++) {
                transposed[to * width + from] = byOrigin[from * width + to];
            }
        }
        return transposed;
    }

    /** What stands for a vertex in the paths given to {@link #cheapestInsertion}. */
    public int row(int vertex) {
        return vertex * width;
    }

    /** A difference of true costs in coarse units. */
    public double scaled(double difference) {
        return difference * scale * UNIT;
    }

    public int cost(int fromRow, int to) {
        return byOrigin[fromRow + to];
    }

    /**
     * Finds the cheapest arc of a path, and vertex of a range, to put on it.
     *
     * @return the vertex times {@link #MOST_PLACES}, plus the index of the arc
     */
    public int cheapestInsertion(int start, int end, int[] rows, int[] arcs, int arcCount) {
        MinPlus kernels = MinPlus.fastest();
        int least = Integer.MAX_VALUE;
        int firstVertex = start;
        for (int column = start; column < end; column += MinPlus.LANES) {
            int lanes = Math.min(MinPlus.LANES, end - column);
            int key = kernels.cheapestDetour(byOrigin, byDestination, column, lanes, rows, arcs, arcCount);
            if (key < least) {
                least = key;
                firstVertex = column;
            }
        }
        int low = least & (UNIT - 1);
        return (firstVertex + low % MinPlus.LANES) * MOST_PLACES + low / MinPlus.LANES;
    }
}
