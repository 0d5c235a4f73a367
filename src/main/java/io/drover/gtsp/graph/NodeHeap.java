package io.drover.gtsp.graph;

import java.util.Arrays;

/**
 * A four-way heap of nodes, least key first. A node whose key falls is simply added again. Of equal keys the newer
 * tends to come first, which takes a guided search straight across a grid instead of over every equally short path.
 */
final class NodeHeap {
    private static final int WAYS = 4;

    private double[] keys = new double[64];
    private int[] nodes = new int[64];
    private int size;

    NodeHeap() {
        Arrays.fill(keys, Double.POSITIVE_INFINITY);
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        Arrays.fill(keys, 0, size, Double.POSITIVE_INFINITY);
        size = 0;
    }

    double leastKey() {
        return keys[0];
    }

    void add(int node, double key) {
        if (size + WAYS >= keys.length) {
            keys = Arrays.copyOf(keys, 2 * keys.length);
            nodes = Arrays.copyOf(nodes, keys.length);
            Arrays.fill(keys, size, keys.length, Double.POSITIVE_INFINITY);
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
        double key = keys[--size];
        int node = nodes[size];
        // Unused slots hold infinity, so all four children can be compared without a test for the heap's end.
        keys[size] = Double.POSITIVE_INFINITY;
        int slot = 0;
        for (int first = 1; first < size; first = WAYS * slot + 1) {
            int left = first + (keys[first + 1] < keys[first] ? 1 : 0);
            int right = first + 2 + (keys[first + 3] < keys[first + 2] ? 1 : 0);
            int child = keys[right] < keys[left] ? right : left;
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
}
