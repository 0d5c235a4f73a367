package io.drover.job.assignment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A tuple as the key of a map. It is comparable, so that keys with one hash cannot make a map slow. */
final class TupleKey implements Comparable<TupleKey> {
    private final int[] items;

    TupleKey(int[] items) {
        this.items = items;
    }

    @Override
    public int compareTo(TupleKey other) {
        return Arrays.compare(items, other.items);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TupleKey key && Arrays.equals(items, key.items);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int item : items) {
            hash = hash * 1_000_003 + item;
        }
        return hash;
    }
}
