package io.drover.gtsp;

/** How two points give a cost. Those from {@link #EUC_2D} on are TSPLIB's, which round to whole numbers. */
public enum Metric {
    EUCLIDEAN(2, 3),
    MANHATTAN(2, 3),
    CHEBYSHEV(2, 3),
    /** Metres along a sphere of the Earth's mean radius. A point is longitude, then latitude, in degrees. */
    HAVERSINE(2, 2),
    EUC_2D(2, 2),
    EUC_3D(3, 3),
    CEIL_2D(2, 2),
    MAN_2D(2, 2),
    MAN_3D(3, 3),
    MAX_2D(2, 2),
    MAX_3D(3, 3),
    /** The pseudo-Euclidean distance. */
    ATT(2, 2),
    /** Kilometres. A point is latitude, then longitude, each written as degrees with the minutes after the point. */
    GEO(2, 2),
    /** Metres. A point is latitude, then longitude, in degrees. */
    GEOM(2, 2);

    private final int leastDimensions;
    private final int mostDimensions;

    Metric(int leastDimensions, int mostDimensions) {
        this.leastDimensions = leastDimensions;
        this.mostDimensions = mostDimensions;
    }

    /** Whether points of this many coordinates can be measured. */
    public boolean accepts(int dimensions) {
        return dimensions >= leastDimensions && dimensions <= mostDimensions;
    }
}
