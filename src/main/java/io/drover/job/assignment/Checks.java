package io.drover.job.assignment;

import io.drover.assignment.Weights;
import io.drover.contract.JobError;
import io.drover.job.ErrorCode;
import io.drover.job.Faults;
import java.util.List;
import java.util.function.Supplier;

/** The checks that several fields of an assignment request share. A field's path is built only for an error. */
final class Checks {
    private Checks() {}

    /** Notes each value that is neither a usable number nor, where that is allowed, positive infinity. */
    static void numbers(List<Double> values, Supplier<String> field, boolean mayBeInfinite, Faults faults) {
        for (int index = 0; index < values.size(); index++) {
            double value = values.get(index);
            if (!isUsable(value, mayBeInfinite)) {
                faults.add(unusable(value, field.get() + "[" + index + "]", "The value", mayBeInfinite));
            }
        }
    }

    static boolean isUsable(double value, boolean mayBeInfinite) {
        return Math.abs(value) <= Weights.LIMIT || (mayBeInfinite && value == Double.POSITIVE_INFINITY);
    }

    static JobError unusable(double value, String field, String subject, boolean mayBeInfinite) {
        if (Double.isFinite(value)) {
            return ErrorCode.OUT_OF_RANGE.at(
                    field, value, subject + " is beyond 1e100 in magnitude.", "Scale the values down.");
        }
        return ErrorCode.NOT_FINITE.at(
                field,
                value,
                subject + " is not a finite number.",
                mayBeInfinite ? "Give a number, or positive infinity to rule the choice out." : "Give a number.");
    }

    /** Notes a list that is not as long as it has to be, and says whether it is. */
    static boolean length(List<?> values, long expected, Supplier<String> field, String each, Faults faults) {
        if (values.size() != expected) {
            faults.add(ErrorCode.WRONG_SIZE.at(
                    field.get(),
                    values.size(),
                    "There are " + values.size() + " entries, not " + expected + ".",
                    "Give one for each " + each + "."));
        }
        return values.size() == expected;
    }

    /** Notes the faults of a list of tuples, and returns it as arrays. */
    static int[][] tuples(List<List<Integer>> tuples, int[] sizes, boolean maySkip, String field, Faults faults) {
        int[][] arrays = new int[tuples.size()][];
        for (int index = 0; index < arrays.length; index++) {
            List<Integer> items = tuples.get(index);
            int place = index;
            if (!length(items, sizes.length, () -> field + "[" + place + "]", "dimension", faults)) {
                continue;
            }
            arrays[index] = new int[sizes.length];
            int skips = 0;
            for (int dimension = 0; dimension < sizes.length; dimension++) {
                int item = items.get(dimension);
                arrays[index][dimension] = item;
                if (maySkip && item == -1) {
                    skips++;
                } else if (item < 0 || item >= sizes[dimension]) {
                    faults.add(ErrorCode.OUT_OF_RANGE.at(
                            field + "[" + index + "][" + dimension + "]",
                            item,
                            "Dimension " + dimension + " has " + sizes[dimension] + " items, numbered from 0.",
                            maySkip
                                    ? "Give one of them, or -1 to skip the dimension."
                                    : "Give one of them; only sparse tuples may skip a dimension."));
                }
            }
            if (skips == sizes.length) {
                faults.add(ErrorCode.MISSING.at(
                        field + "[" + index + "]",
                        items,
                        "The tuple skips every dimension.",
                        "Give it an item, or remove it."));
            }
        }
        return arrays;
    }

    static double[] doubles(List<Double> values) {
        double[] array = new double[values.size()];
        for (int index = 0; index < array.length; index++) {
            array[index] = values.get(index);
        }
        return array;
    }
}
