package io.drover.assignment.beam;

/** The tuples that at least one state of a block can still choose, packed for a {@link ScalingKernel}. */
public final class LiveTuples {
    final int dimensions;
    /** The offsets of each tuple's items, tuple after tuple. */
    final int[] offsets;

    final float[] likelihoods;
    int count;

    public LiveTuples(int dimensions, int capacity) {
        this.dimensions = dimensions;
        this.offsets = new int[dimensions * capacity];
        this.likelihoods = new float[capacity];
    }

    /** Adds the tuple whose items start at this place. */
    public void add(int[] items, int start, float likelihood) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            offsets[count * dimensions + dimension] = items[start + dimension] * ScalingKernel.LANES;
        }
        likelihoods[count++] = likelihood;
    }
}
