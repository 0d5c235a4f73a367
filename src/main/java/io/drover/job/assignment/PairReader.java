package io.drover.job.assignment;

import io.drover.assignment.Combiner;
import io.drover.assignment.Weights;
import io.drover.contract.PairwiseWeights;
import io.drover.contract.PointMetric;
import io.drover.contract.PointWeights;
import io.drover.gtsp.Metric;
import io.drover.gtsp.PointCosts;
import io.drover.job.ErrorCode;
import io.drover.job.Faults;
import io.drover.job.InvalidRequestException;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Reads the weights that are made of a value per pair of items: matrices, and distances between points. */
final class PairReader {
    private static final String MATRICES = "assignment.pairwise.matrices";
    private static final String COORDINATES = "assignment.points.coordinates";

    private PairReader() {}

    static RequestWeights matrices(PairwiseWeights pairwise, int[] sizes, Faults faults) {
        Combiner combiner = combiner(pairwise.getCombiner(), "assignment.pairwise.combiner");
        List<List<List<Double>>> matrices = pairwise.getMatrices();
        Checks.length(matrices, sizes.length * (sizes.length - 1) / 2, () -> MATRICES, "pair of dimensions", faults);
        faults.throwIfAny();
        int[][] pairs = new int[sizes.length][sizes.length];
        int pair = 0;
        for (int first = 0; first < sizes.length; first++) {
            for (int second = first + 1; second < sizes.length; second++) {
                List<List<Double>> matrix = matrices.get(pair);
                String field = MATRICES + "[" + pair + "]";
                Checks.length(matrix, sizes[first], () -> field, "item of dimension " + first, faults);
                for (int row = 0; row < matrix.size(); row++) {
                    String rowField = field + "[" + row + "]";
                    Checks.length(
                            matrix.get(row), sizes[second], () -> rowField, "item of dimension " + second, faults);
                    Checks.numbers(matrix.get(row), () -> rowField, true, faults);
                }
                pairs[first][second] = pair++;
            }
        }
        faults.throwIfAny();
        return combine(
                sizes,
                combiner,
                (first, item, second, other) ->
                        matrices.get(pairs[first][second]).get(item).get(other));
    }

    static RequestWeights points(PointWeights points, int[] sizes, Faults faults) {
        Combiner combiner = combiner(points.getCombiner(), "assignment.points.combiner");
        if (points.getMetric() == PointMetric.UNKNOWN) {
            throw unknown("assignment.points.metric", "EUCLIDEAN, MANHATTAN, CHEBYSHEV, HAVERSINE or a TSPLIB metric");
        }
        Metric metric = Metric.valueOf(points.getMetric().name().replace("TSPLIB_", ""));
        List<List<List<Double>>> coordinates = points.getCoordinates();
        Checks.length(coordinates, sizes.length, () -> COORDINATES, "dimension", faults);
        faults.throwIfAny();
        int[] firstPoints = new int[sizes.length];
        for (int dimension = 0; dimension < sizes.length; dimension++) {
            String field = COORDINATES + "[" + dimension + "]";
            Checks.length(coordinates.get(dimension), sizes[dimension], () -> field, "item", faults);
            firstPoints[dimension] = dimension == 0 ? 0 : firstPoints[dimension - 1] + sizes[dimension - 1];
        }
        faults.throwIfAny();
        int axes = coordinates.get(0).get(0).size();
        if (!metric.accepts(axes)) {
            throw new InvalidRequestException(ErrorCode.WRONG_SIZE.at(
                    COORDINATES + "[0][0]",
                    coordinates.get(0).get(0),
                    points.getMetric() + " does not take " + axes + " coordinates.",
                    "Give each point " + (!metric.accepts(3) ? "2." : metric.accepts(2) ? "2 or 3." : "3.")));
        }
        for (int dimension = 0; dimension < sizes.length; dimension++) {
            for (int item = 0; item < sizes[dimension]; item++) {
                checkPoint(
                        coordinates.get(dimension).get(item),
                        axes,
                        metric,
                        COORDINATES + "[" + dimension + "][" + item + "]",
                        faults);
            }
        }
        faults.throwIfAny();
        double[] flat = coordinates.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .toArray();
        PointCosts distances = new PointCosts(metric, axes, flat);
        return combine(
                sizes,
                combiner,
                (first, item, second, other) -> distances.cost(firstPoints[first] + item, firstPoints[second] + other));
    }

    private static void checkPoint(List<Double> point, int axes, Metric metric, String field, Faults faults) {
        if (!Checks.length(point, axes, () -> field, "axis of the first point", faults)) {
            return;
        }
        for (int axis = 0; axis < axes; axis++) {
            double value = point.get(axis);
            // Distances have to stay within the limit too.
            if (!Checks.isUsable(value, false) || Math.abs(value) > Weights.LIMIT / 10) {
                faults.add((Double.isFinite(value) ? ErrorCode.OUT_OF_RANGE : ErrorCode.NOT_FINITE)
                        .at(
                                field + "[" + axis + "]",
                                value,
                                "This is not a usable coordinate.",
                                "Give a number within 1e99 of 0."));
            } else if (metric == Metric.HAVERSINE && Math.abs(value) > (axis == 0 ? 360 : 90)) {
                faults.add(ErrorCode.OUT_OF_RANGE.at(
                        field + "[" + axis + "]",
                        value,
                        "This is no place on the globe.",
                        "Give the longitude, then the latitude, in degrees."));
            }
        }
    }

    private static Combiner combiner(io.drover.contract.Combiner symbol, String field) {
        return switch (symbol) {
            case SUM -> Combiner.SUM;
            case ROOT_OF_SQUARES -> Combiner.ROOT_OF_SQUARES;
            case UNKNOWN -> throw unknown(field, "SUM or ROOT_OF_SQUARES");
        };
    }

    static InvalidRequestException unknown(String field, String choices) {
        return new InvalidRequestException(ErrorCode.UNSUPPORTED.at(
                field, "UNKNOWN", "This version does not know the symbol.", "Choose " + choices + "."));
    }

    private static RequestWeights combine(int[] sizes, Combiner combiner, Weights.PairValues values) {
        ToDoubleFunction<int[]> price = tuple -> {
            double sum = 0;
            double squares = 0;
            for (int first = 0; first < tuple.length; first++) {
                for (int second = first + 1; second < tuple.length; second++) {
                    double value = values.between(first, tuple[first], second, tuple[second]);
                    sum += value;
                    squares += value * value;
                }
            }
            return combiner == Combiner.SUM ? sum : Math.sqrt(squares);
        };
        return new RequestWeights(Weights.pairwise(sizes, combiner, values), price, false);
    }
}
