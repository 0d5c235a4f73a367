package io.drover.gtsp.model;

/** The (min,+) product of a vector of labels with a block of a cost table: one step of a layered shortest path. */
public final class MinPlus {
    /** Spare entries that a table and an array of labels need at their end. */
    public static final int PADDING = 8;

    private MinPlus() {}

    /**
     * Sets {@code into[offset + column]}, for each column below {@code width}, to the least over the sources of the
     * source's label plus {@code table[rows[source] + column]}.
     */
    public static void product(
            double[] labels, int[] rows, int sources, double[] table, int width, double[] into, int offset) {
        for (int column = 0; column < width; column++) {
            double least = labels[0] + table[rows[0] + column];
            for (int source = 1; source < sources; source++) {
                least = Math.min(least, labels[source] + table[rows[source] + column]);
            }
            into[offset + column] = least;
        }
    }
}
