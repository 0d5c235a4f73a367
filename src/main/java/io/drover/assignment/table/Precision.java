package io.drover.assignment.table;

/** How far apart the costs of two solutions have to be to count as different. */
public enum Precision {
    /** Every cost is a whole number, so a bound may be rounded up. */
    WHOLE,
    /** Optimality is proven to within a share of the cost's magnitude. */
    REAL;

    private static final double TOLERANCE = 1e-10;
    private static final double LARGEST_EXACT = 0x1p52;

    public static Precision of(boolean whole) {
        return whole ? WHOLE : REAL;
    }

    /** The highest cost that improves on this one, given the sum of the absolute values of its terms. */
    public double below(double cost, double magnitude) {
        return this == WHOLE && magnitude < LARGEST_EXACT ? cost - 1 : Math.nextDown(cost - TOLERANCE * magnitude);
    }

    /** The highest cost of a solution that improves on this cover. */
    public double below(Cover cover) {
        return cover.isSolution() ? below(cover.cost(), cover.magnitude()) : Double.MAX_VALUE;
    }

    public double tighten(double bound) {
        return this == WHOLE ? Math.ceil(bound) : bound;
    }
}
