package io.drover.job.routing;

import io.drover.contract.PointMetric;
import io.drover.contract.Points;
import io.drover.gtsp.Costs;
import io.drover.gtsp.Metric;
import io.drover.gtsp.PointCosts;
import io.drover.gtsp.route.RouteProblem;
import io.drover.gtsp.route.RouteSolver;
import io.drover.job.ErrorCode;
import io.drover.job.Faults;
import io.drover.job.InvalidRequestException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Costs by a metric on points. */
final class PointModel implements CostModel {
    private static final String FIELD = "gtsp.points.coordinates";

    private final List<List<Double>> coordinates;
    private final Metric metric;
    private @Nullable PointCosts costs;

    PointModel(Points points, Faults faults) {
        coordinates = points.getCoordinates();
        metric = check(points, faults);
    }

    /** Notes the faults of the points, and gives their metric. */
    private static Metric check(Points points, Faults faults) {
        List<List<Double>> coordinates = points.getCoordinates();
        if (points.getMetric() == PointMetric.UNKNOWN) {
            throw new InvalidRequestException(ErrorCode.UNSUPPORTED.at(
                    "gtsp.points.metric",
                    points.getMetric(),
                    "This version does not know the metric.",
                    "Choose EUCLIDEAN, MANHATTAN, CHEBYSHEV, HAVERSINE or a TSPLIB one."));
        }
        if (coordinates.isEmpty()) {
            throw new InvalidRequestException(
                    ErrorCode.MISSING.at(FIELD, null, "There are no points.", "Give a point for each vertex."));
        }
        Limits.requireAtMost(Limits.POINTS, coordinates.size(), FIELD, "points");
        Metric metric = Metric.valueOf(points.getMetric().name().replace("TSPLIB_", ""));
        int dimensions = coordinates.get(0).size();
        if (!metric.accepts(dimensions)) {
            String taken = !metric.accepts(3) ? "2" : metric.accepts(2) ? "2 or 3" : "3";
            throw new InvalidRequestException(ErrorCode.WRONG_SIZE.at(
                    pointField(0),
                    coordinates.get(0),
                    points.getMetric() + " takes " + taken + " coordinates, not " + dimensions + ".",
                    "Give each point " + taken + "."));
        }
        for (int vertex = 0; vertex < coordinates.size(); vertex++) {
            List<Double> point = coordinates.get(vertex);
            if (point.size() == dimensions) {
                checkPoint(point, metric, vertex, faults);
            } else {
                faults.add(ErrorCode.WRONG_SIZE.at(
                        pointField(vertex),
                        point,
                        "The point has " + point.size() + " coordinates, and the first has " + dimensions + ".",
                        "Give every point the same number."));
            }
        }
        return metric;
    }

    private static void checkPoint(List<Double> point, Metric metric, int vertex, Faults faults) {
        for (int axis = 0; axis < point.size(); axis++) {
            double value = point.get(axis);
            if (!Limits.usable(value)) {
                Limits.refuse(value, pointField(vertex) + "[" + axis + "]", "Give the coordinate.", faults);
            } else if (metric == Metric.HAVERSINE && Math.abs(value) > (axis == 0 ? 360 : 90)) {
                faults.add(ErrorCode.OUT_OF_RANGE.at(
                        pointField(vertex) + "[" + axis + "]",
                        value,
                        axis == 0 ? "The longitude is beyond 360 degrees." : "The latitude is beyond 90 degrees.",
                        "Give the longitude first and the latitude second, in degrees."));
            }
        }
    }

    private static String pointField(int vertex) {
        return FIELD + "[" + vertex + "]";
    }

    @Override
    public int vertexCount() {
        return coordinates.size();
    }

    @Override
    public boolean metric() {
        return switch (metric) {
            case EUCLIDEAN, MANHATTAN, CHEBYSHEV, HAVERSINE -> true;
            default -> false;
        };
    }

    @Override
    public synchronized Costs prices(RouteProblem problem) {
        if (costs == null) {
            int dimensions = coordinates.get(0).size();
            double[] flat = new double[dimensions * coordinates.size()];
            int next = 0;
            for (List<Double> point : coordinates) {
                for (int axis = 0; axis < dimensions; axis++) {
                    flat[next++] = point.get(axis);
                }
            }
            costs = new PointCosts(metric, dimensions, flat);
        }
        return costs;
    }

    @Override
    public long estimatedBytes(RouteProblem problem, int threads) {
        return 128L * coordinates.size() + RouteSolver.estimateBytes(problem, coordinates.size(), threads);
    }
}
