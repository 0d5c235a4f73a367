package io.drover.job.assignment;

import io.drover.assignment.Weights;
import io.drover.contract.AssignmentProblem;
import io.drover.contract.SparseWeights;
import io.drover.job.ErrorCode;
import io.drover.job.Faults;
import io.drover.job.InvalidRequestException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The valid weights of a request.
 *
 * @param forSolver the solver's form of them
 * @param price a tuple's weight, read from the request itself; positive infinity if the request does not allow it
 * @param skips whether a listed tuple skips a dimension
 */
record RequestWeights(Weights forSolver, ToDoubleFunction<int[]> price, boolean skips) {
    /** Throws {@link InvalidRequestException} if there are faults, be they earlier ones. */
    static RequestWeights read(AssignmentProblem problem, int[] sizes, Faults faults) {
        Map<String, Supplier<RequestWeights>> given = new LinkedHashMap<>();
        problem.getDense().ifPresent(values -> given.put("dense", () -> dense(values, sizes, faults)));
        problem.getPairwise()
                .ifPresent(values -> given.put("pairwise", () -> PairReader.matrices(values, sizes, faults)));
        problem.getPoints().ifPresent(values -> given.put("points", () -> PairReader.points(values, sizes, faults)));
        problem.getProduct().ifPresent(values -> given.put("product", () -> product(values, sizes, faults)));
        problem.getSparse().ifPresent(values -> given.put("sparse", () -> sparse(values, sizes, faults)));
        if (given.size() != 1) {
            String remedy = "Give exactly one of dense, pairwise, points, product and sparse.";
            throw new InvalidRequestException(
                    given.isEmpty()
                            ? ErrorCode.MISSING.at("assignment", null, "The problem has no weights.", remedy)
                            : ErrorCode.CONFLICT.at(
                                    "assignment", given.keySet(), "The weights are given more than once.", remedy));
        }
        return given.values().iterator().next().get();
    }

    private static RequestWeights dense(List<Double> values, int[] sizes, Faults faults) {
        long tuples = (long) IntStream.of(sizes).asDoubleStream().reduce(1, (left, right) -> left * right);
        Checks.length(values, tuples, () -> "assignment.dense", "tuple of the sizes " + Arrays.toString(sizes), faults);
        faults.throwIfAny();
        double[] weights = Checks.doubles(values);
        for (int index = 0; index < weights.length; index++) {
            if (!Checks.isUsable(weights[index], true)) {
                String subject = "The weight of the tuple " + Arrays.toString(cell(index, sizes));
                faults.add(Checks.unusable(weights[index], "assignment.dense[" + index + "]", subject, true));
            }
        }
        faults.throwIfAny();
        ToDoubleFunction<int[]> price = tuple -> {
            int index = 0;
            for (int dimension = 0; dimension < sizes.length; dimension++) {
                index = index * sizes[dimension] + tuple[dimension];
            }
            return values.get(index);
        };
        return new RequestWeights(Weights.dense(sizes, weights), price, false);
    }

    private static int[] cell(int index, int[] sizes) {
        int[] tuple = new int[sizes.length];
        int rest = index;
        for (int dimension = sizes.length - 1; dimension >= 0; dimension--) {
            tuple[dimension] = rest % sizes[dimension];
            rest /= sizes[dimension];
        }
        return tuple;
    }

    private static RequestWeights product(List<List<Double>> factors, int[] sizes, Faults faults) {
        Checks.length(factors, sizes.length, () -> "assignment.product", "dimension", faults);
        faults.throwIfAny();
        double ceiling = 1;
        for (int dimension = 0; dimension < sizes.length; dimension++) {
            String field = "assignment.product[" + dimension + "]";
            Checks.length(factors.get(dimension), sizes[dimension], () -> field, "item", faults);
            Checks.numbers(factors.get(dimension), () -> field, false, faults);
            ceiling *= factors.get(dimension).stream().mapToDouble(Math::abs).reduce(1, Math::max);
        }
        faults.throwIfAny();
        if (ceiling > Weights.LIMIT) {
            throw new InvalidRequestException(ErrorCode.OUT_OF_RANGE.at(
                    "assignment.product",
                    ceiling,
                    "The largest factors multiply to more than 1e100.",
                    "Scale them down."));
        }
        ToDoubleFunction<int[]> price = tuple -> {
            double product = 1;
            for (int dimension = 0; dimension < tuple.length; dimension++) {
                product *= factors.get(dimension).get(tuple[dimension]);
            }
            return product;
        };
        return new RequestWeights(
                Weights.product(factors.stream().map(Checks::doubles).toArray(double[][]::new)), price, false);
    }

    private static RequestWeights sparse(SparseWeights sparse, int[] sizes, Faults faults) {
        String field = "assignment.sparse.tuples";
        List<Double> weights = sparse.getWeights();
        int[][] tuples = Checks.tuples(sparse.getTuples(), sizes, true, field, faults);
        Checks.length(weights, tuples.length, () -> "assignment.sparse.weights", "tuple", faults);
        Checks.numbers(weights, () -> "assignment.sparse.weights", true, faults);
        faults.throwIfAny();
        Map<TupleKey, Integer> places = new HashMap<>(2 * tuples.length);
        boolean skips = false;
        for (int place = 0; place < tuples.length; place++) {
            Integer earlier = places.putIfAbsent(new TupleKey(tuples[place]), place);
            if (earlier != null) {
                faults.add(ErrorCode.DUPLICATE.at(
                        field + "[" + place + "]",
                        sparse.getTuples().get(place),
                        "The tuple is listed already, at " + earlier + ".",
                        "List it once, with the weight that counts."));
            }
            skips = skips || sparse.getTuples().get(place).contains(-1);
        }
        faults.throwIfAny();
        ToDoubleFunction<int[]> price = tuple -> {
            Integer place = places.get(new TupleKey(tuple));
            return place == null ? Double.POSITIVE_INFINITY : weights.get(place);
        };
        return new RequestWeights(Weights.sparse(sizes, tuples, Checks.doubles(weights)), price, skips);
    }
}
