package io.drover.gtsp;

/** Costs computed on demand from coordinates, in memory linear in their number. */
public final class PointCosts implements Costs {
    private static final int AXES = 3;

    private final Metric metric;
    private final int vertexCount;

    /** Three values for each point. A place on the Earth is a point of the unit sphere. */
    private final double[] space;

    /** Latitude and longitude for each point under {@link Metric#GEO}, whose formula needs them; else empty. */
    private final double[] angles;

    /**
     * Checks and copies the points.
     *
     * @param coordinates point after point, {@code dimensions} values each
     */
    public PointCosts(Metric metric, int dimensions, double[] coordinates) {
        if (!metric.accepts(dimensions) || coordinates.length % dimensions != 0) {
            throw new IllegalArgumentException(metric + " cannot measure " + coordinates.length
                    + " coordinates as points of " + dimensions + "; give each point as many as the metric takes.");
        }
        this.metric = metric;
        this.vertexCount = coordinates.length / dimensions;
        this.space = new double[AXES * vertexCount];
        this.angles = new double[metric == Metric.GEO ? 2 * vertexCount : 0];
        for (int index = 0; index < coordinates.length; index++) {
            if (!Double.isFinite(coordinates[index])) {
                throw new IllegalArgumentException("Point " + index / dimensions + " has the coordinate "
                        + coordinates[index] + "; give a finite number.");
            }
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            double first = coordinates[vertex * dimensions];
            double second = coordinates[vertex * dimensions + 1];
            switch (metric) {
                case HAVERSINE -> placeOnSphere(vertex, Math.toRadians(second), Math.toRadians(first));
                case GEOM -> placeOnSphere(vertex, Math.toRadians(first), Math.toRadians(second));
                case GEO -> {
                    angles[2 * vertex] = Globe.degreesAndMinutesToRadians(first);
                    angles[2 * vertex + 1] = Globe.degreesAndMinutesToRadians(second);
                    placeOnSphere(vertex, angles[2 * vertex], angles[2 * vertex + 1]);
                }
                default -> System.arraycopy(coordinates, vertex * dimensions, space, AXES * vertex, dimensions);
            }
        }
    }

    private void placeOnSphere(int vertex, double latitude, double longitude) {
        space[AXES * vertex] = Math.cos(latitude) * Math.cos(longitude);
        space[AXES * vertex + 1] = Math.cos(latitude) * Math.sin(longitude);
        space[AXES * vertex + 2] = Math.sin(latitude);
    }

    @Override
    public int vertexCount() {
        return vertexCount;
    }

    @Override
    public double cost(int from, int to) {
        double dx = space[AXES * from] - space[AXES * to];
        double dy = space[AXES * from + 1] - space[AXES * to + 1];
        double dz = space[AXES * from + 2] - space[AXES * to + 2];
        double squared = dx * dx + dy * dy + dz * dz;
        // The commonest metrics come first, in a method small enough to be inlined into the search.
        if (metric == Metric.EUC_2D) {
            return Math.floor(Math.sqrt(squared) + 0.5);
        }
        return metric == Metric.EUCLIDEAN ? Math.sqrt(squared) : measure(from, to, dx, dy, dz);
    }

    private double measure(int from, int to, double dx, double dy, double dz) {
        double squared = dx * dx + dy * dy + dz * dz;
        return switch (metric) {
            case EUCLIDEAN -> Math.sqrt(squared);
            case MANHATTAN -> Math.abs(dx) + Math.abs(dy) + Math.abs(dz);
            case CHEBYSHEV -> longest(dx, dy, dz);
            case HAVERSINE -> Globe.metresOverChord(Math.sqrt(squared));
            case EUC_2D, EUC_3D -> Math.floor(Math.sqrt(squared) + 0.5);
            case CEIL_2D -> Math.ceil(Math.sqrt(squared));
            case MAN_2D, MAN_3D -> Math.floor(Math.abs(dx) + Math.abs(dy) + Math.abs(dz) + 0.5);
            case MAX_2D, MAX_3D -> Math.floor(longest(dx, dy, dz) + 0.5);
            case ATT -> Math.ceil(Math.sqrt(squared / 10));
            case GEO -> Globe.geo(angles[2 * from], angles[2 * to], angles[2 * from + 1] - angles[2 * to + 1]);
            case GEOM -> Globe.geomOverChord(Math.sqrt(squared));
        };
    }

    private static double longest(double dx, double dy, double dz) {
        return Math.max(Math.abs(dx), Math.max(Math.abs(dy), Math.abs(dz)));
    }

    @Override
    public boolean symmetric() {
        return true;
    }

    @Override
    public Proximity proximity() {
        KdTree.Norm norm = switch (metric) {
            case MANHATTAN, MAN_2D, MAN_3D -> KdTree.Norm.SUM;
            case CHEBYSHEV, MAX_2D, MAX_3D -> KdTree.Norm.LONGEST;
            default -> KdTree.Norm.SQUARED;
        };
        return new KdTree(space, norm);
    }
}
