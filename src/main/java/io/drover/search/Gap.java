package io.drover.search;

/** The relative distance between a cost and a bound on the optimum. */
public final class Gap {
    private Gap() {}

    /** Never negative, whatever the signs and the sense; infinite when the cost is 0 and the bound is not. */
    public static double between(double cost, double bound) {
        return cost == bound ? 0 : Math.abs(cost - bound) / Math.abs(cost);
    }
}
