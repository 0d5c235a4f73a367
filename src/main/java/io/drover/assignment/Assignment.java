package io.drover.assignment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tuples of an item per dimension, with -1 for a skipped one. They are kept in order of their first item. Immutable.
 */
public final class Assignment {
    private final int[][] tuples;

    private Assignment(int[][] tuples) {
        this.tuples = tuples;
    }

    public static Assignment of(int[]... tuples) {
        int[][] sorted = copy(tuples);
        Arrays.sort(sorted, Arrays::compareUnsigned);
        return new Assignment(sorted);
    }

    private static int[][] copy(int[][] tuples) {
        return Arrays.stream(tuples).map(int[]::clone).toArray(int[][]::new);
    }

    public int[][] tuples() {
        return copy(tuples);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Assignment that && Arrays.deepEquals(tuples, that.tuples);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(tuples);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(tuples);
    }
}
