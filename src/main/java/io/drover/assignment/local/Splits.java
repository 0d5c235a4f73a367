package io.drover.assignment.local;

import io.drover.assignment.model.Split;
import java.util.ArrayList;
import java.util.List;

/** The ways to divide the dimensions in two. */
final class Splits {
    /** Past this many dimensions there are too many splits to try them all. */
    private static final int MOST_FOR_ALL = 7;

    private static final int MOST_FOR_PAIRS = 24;

    private Splits() {}

    /** One of every complementary pair of sets, smaller sets first; with many dimensions, only the smallest sets. */
    static List<Split> of(int dimensions) {
        int largest = dimensions <= MOST_FOR_ALL ? dimensions / 2 : dimensions <= MOST_FOR_PAIRS ? 2 : 1;
        List<Split> splits = new ArrayList<>();
        for (int size = 1; size <= largest; size++) {
            choose(new int[size], 0, dimensions, splits);
        }
        return splits;
    }

    private static void choose(int[] moved, int chosen, int dimensions, List<Split> splits) {
        if (chosen == moved.length) {
            if (2 * chosen < dimensions || moved[0] == 0) {
                splits.add(new Split(dimensions, moved.clone()));
            }
            return;
        }
        for (int dimension = chosen == 0 ? 0 : moved[chosen - 1] + 1; dimension < dimensions; dimension++) {
            moved[chosen] = dimension;
            choose(moved, chosen + 1, dimensions, splits);
        }
    }
}
