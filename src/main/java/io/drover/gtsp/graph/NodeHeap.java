package io.drover.gtsp.graph;

import java.util.Arrays;

/**
 * A four-way heap of nodes, least key first. A node whose key falls is simply added again. Of equal keys the newer
 * tends to come first, which takes a guided search straight across a grid instead of over every equally short path.
 */
final class NodeHeap {
    private static final int WAYS = 4;
    private static final long UNUSED = Long.MAX_VALUE;

    /** The bits of each key, which are in the same order as keys that are not negative. */
    private long[] keys = new long[64];

    private int[] nodes = new int[64];
    private int size;

    NodeHeap() {
        Arrays.fill(keys, UNUSED);
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        Arrays.fill(keys, 0, size, UNUSED);
        size = 0;
    }

    double leastKey() {
        return Double.longBitsToDouble(keys[0]);
    }

    void add(int node, double priority) {
        long key = Double.doubleToRawLongBits(priority);
        if (size + WAYS >= keys.length) {
            keys = Arrays.copyOf(keys, 2 * keys.length);
            nodes = Arrays.copyOf(nodes, keys.length);
            Arrays.fill(keys, size, keys.length, UNUSED);
        }
        int slot = size++;
        for (int parent = (slot - 1) / WAYS; slot > 0 && keys[parent] >= key; parent = (slot - 1) / WAYS) {
            keys[slot] = keys[parent];
            nodes[slot] = nodes[parent];
            slot = parent;
        }
        keys[slot] = key;
        nodes[slot] = node;
    }

    int removeLeast() {
        int least = nodes[0];
        long key = keys[--size];
        int node = nodes[size];
        // Unused slots hold the greatest key, so all four children can be compared without a test for the heap's end.
        keys[size] = UNUSED;
        int slot = 0;
        for (int first = 1; first < size; first = WAYS * slot + 1) {
            int left = first + below(first + 1, first);
            int right = first + 2 + below(first + 3, first + 2);
            int child = left + ((right - left) & -below(right, left));
            if (keys[child] >= key) {
                break;
            }
            keys[slot] = keys[child];
            nodes[slot] = nodes[child];
            slot = child;
        }
        if (size > 0) {
            keys[slot] = key;
            nodes[slot] = node;
        }
        return least;
    }

    /** 1 if the one slot's key is below the other's, else 0. A branch here would be mispredicted half of the time. */
    private int below(int slot, int other) {
        return (int) ((keys[slot] - keys[other]) >>> (Long.SIZE - 1));
    }
}
