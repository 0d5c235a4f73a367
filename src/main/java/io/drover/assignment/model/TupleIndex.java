package io.drover.assignment.model;

import java.util.Arrays;

/** Finds a tuple in a list by its items. */
public final class TupleIndex {
    private final int[][] tuples;
    /** Open addressing: a tuple's place in the list plus one, or 0 in a free slot. */
    private final int[] slots;

    private int firstRepeat = -1;

    public TupleIndex(int[][] tuples) {
        this.tuples = tuples;
        this.slots = new int[Integer.highestOneBit(tuples.length + 1) * 4];
        for (int index = 0; index < tuples.length; index++) {
            int slot = slotOf(tuples[index]);
            if (slots[slot] == 0) {
                slots[slot] = index + 1;
            } else if (firstRepeat < 0) {
                firstRepeat = index;
            }
        }
    }

    /** A well-mixed hash of a tuple's items. */
    public static long hash(int[] tuple) {
        long hash = 0;
        for (int item : tuple) {
            hash = (hash + item + 2) * 0x9e3779b97f4a7c15L;
            hash ^= hash >>> 29;
        }
        return hash * 0xbf58476d1ce4e5b9L;
    }

    private int slotOf(int[] tuple) {
        int slot = (int) (hash(tuple) >>> 32) & (slots.length - 1);
        while (slots[slot] != 0 && !Arrays.equals(tuples[slots[slot] - 1], tuple)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    public int[][] tuples() {
        return tuples;
    }

    /** The tuple's first place in the list, or -1. */
    public int find(int[] tuple) {
        return tuples.length == 0 ? -1 : slots[slotOf(tuple)] - 1;
    }

    /** The place of the first tuple that repeats an earlier one, or -1. */
    int firstRepeat() {
        return firstRepeat;
    }
}
