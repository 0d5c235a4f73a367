package io.drover.gtsp;

import java.util.Arrays;

/** Keeps the few items of least distance among those offered, in order. Of equals, the first offered comes first. */
public final class Shortlist {
    private final int[] items;
    private final double[] distances;
    private int size;
    private double limit;

    public Shortlist(int capacity) {
        items = new int[capacity];
        distances = new double[capacity];
        clear();
    }

    public void clear() {
        size = 0;
        limit = items.length == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** The distance that an item has to be below to be kept. */
    public double limit() {
        return limit;
    }

    public void offer(int item, double distance) {
        if (distance < limit) {
            int slot = size < items.length ? size++ : size - 1;
            for (; slot > 0 && distances[slot - 1] > distance; slot--) {
                items[slot] = items[slot - 1];
                distances[slot] = distances[slot - 1];
            }
            items[slot] = item;
            distances[slot] = distance;
            if (size == items.length) {
                limit = distances[size - 1];
            }
        }
    }

    public int[] items() {
        return Arrays.copyOf(items, size);
    }

    public double[] distances() {
        return Arrays.copyOf(distances, size);
    }
}
