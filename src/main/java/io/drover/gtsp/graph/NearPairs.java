package io.drover.gtsp.graph;

import java.util.Arrays;

/**
 * The distances that the searches for near stops have found. Each origin has a small hash table of its own, so the
 * look-ups of a local move stay within a few cache lines.
 */
final class NearPairs {
    /** An upper estimate. */
    static final int BYTES_PER_PAIR = 2 * (Integer.BYTES + Double.BYTES);

    private static final int EMPTY = -1;
    private static final int SPREAD = 0x9e3779b9;

    private final int[] firstSlot;
    private final int[] destinations;
    private final double[] distances;

    NearPairs(int stopCount, NearStops leaving, NearStops entering) {
        firstSlot = new int[stopCount + 1];
        for (int stop = 0; stop < stopCount; stop++) {
            firstSlot[stop + 1] += leaving.of(stop).length;
            for (int origin : entering.of(stop)) {
                firstSlot[origin + 1]++;
            }
        }
        for (int stop = 0; stop < stopCount; stop++) {
            // Most pairs are found from both ends and counted twice, so a table is seldom more than half full.
            firstSlot[stop + 1] += firstSlot[stop] + firstSlot[stop + 1] / 4 + 1;
        }
        destinations = new int[firstSlot[stopCount]];
        distances = new double[destinations.length];
        Arrays.fill(destinations, EMPTY);
        for (int stop = 0; stop < stopCount; stop++) {
            for (int rank = 0; rank < leaving.of(stop).length; rank++) {
                add(stop, leaving.of(stop)[rank], leaving.distance(stop, rank));
            }
            for (int rank = 0; rank < entering.of(stop).length; rank++) {
                add(entering.of(stop)[rank], stop, entering.distance(stop, rank));
            }
        }
    }

    /** The first distance stays. In a symmetric graph the reverse pair is added next, so the two always agree. */
    private void add(int from, int to, double distance) {
        int slot = locate(from, to);
        if (destinations[slot] == EMPTY) {
            destinations[slot] = to;
            distances[slot] = distance;
        }
    }

    /** NaN if the pair is not near. */
    double get(int from, int to) {
        int slot = locate(from, to);
        return destinations[slot] == to ? distances[slot] : Double.NaN;
    }

    private int locate(int from, int to) {
        int first = firstSlot[from];
        int past = firstSlot[from + 1];
        int slot = first + (int) ((Integer.toUnsignedLong(to * SPREAD) * (past - first)) >>> Integer.SIZE);
        while (destinations[slot] != to && destinations[slot] != EMPTY) {
            slot = slot + 1 == past ? first : slot + 1;
        }
        return slot;
    }
}
