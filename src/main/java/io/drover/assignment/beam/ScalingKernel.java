package io.drover.assignment.beam;

/**
 * The inner loops of Sinkhorn's scaling, for a block of states side by side. An array of a block holds {@link #LANES}
 * values per item. All kernels give the same results, bit for bit.
 */
public interface ScalingKernel {
    int LANES = 16;

    /** Keeps a total away from zero, where an item is covered. */
    float TINY = 1e-30f;

    /**
     * Adds each tuple's share, which is its likelihood times its items' scalings, to the sum of its item in one
     * dimension, and the share's square to that item's squares.
     */
    void addShares(LiveTuples tuples, int dimension, float[] scalings, float[] sums, float[] squares);

    /**
     * Scales some items so that the shares of each, with that of leaving it out, come to 1. Scales their squares alike,
     * and clears their sums.
     */
    void normalise(
            int[] items, int from, int to, float[] leaveLikelihoods, float[] scalings, float[] sums, float[] squares);
}
