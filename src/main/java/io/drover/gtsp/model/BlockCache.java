package io.drover.gtsp.model;

import io.drover.gtsp.kernel.MinPlus;
import java.util.Arrays;

/**
 * The costs between pairs of clusters that have lately been neighbours, for a problem too large for a table. When it is
 * full it starts again, so its memory is bounded. For one thread.
 */
public final class BlockCache {
    /** 16 MB. */
    public static final int MOST_ENTRIES = 1 << 21;

    /** A larger block is read too sparsely by a beam to be worth filling. */
    static final int LARGEST_BLOCK = 1024;

    private static final int ENTRIES_PER_VERTEX = 128;
    private static final int ENTRIES_PER_SLOT = 8;

    private final Problem problem;
    private final double[] entries;

    /** Open addressing. A slot is the two clusters and the block's offset, which is 0 in a free slot. */
    private final int[] slots;

    private final int slotBits;
    private int blockCount;
    private int used = 1;

    BlockCache(Problem problem) {
        this.problem = problem;
        int capacity =
                (int) Math.min(MOST_ENTRIES, (long) ENTRIES_PER_VERTEX * problem.vertexCount() + 2 * LARGEST_BLOCK);
        this.entries = new double[capacity + MinPlus.LANES];
        this.slotBits = 31 - Integer.numberOfLeadingZeros(capacity / ENTRIES_PER_SLOT);
        this.slots = new int[3 << slotBits];
    }

    double[] entries() {
        return entries;
    }

    /**
     * Where the block starts in {@link #entries}, a row for each vertex of the first cluster. Valid until the next
     * call.
     */
    int block(int from, int to) {
        int slot = (from * 0x9e3779b9 + to * 0x85ebca6b) >>> (32 - slotBits);
        for (; slots[3 * slot + 2] != 0; slot = (slot + 1) & ((1 << slotBits) - 1)) {
            if (slots[3 * slot] == from && slots[3 * slot + 1] == to) {
                return slots[3 * slot + 2];
            }
        }
        if (used + LARGEST_BLOCK + MinPlus.LANES > entries.length || 2 * blockCount >= 1 << slotBits) {
            Arrays.fill(slots, 0);
            blockCount = 0;
            used = 1;
            return block(from, to);
        }
        int offset = used;
        for (int origin = problem.start(from); origin < problem.end(from); origin++) {
            for (int destination = problem.start(to); destination < problem.end(to); destination++) {
                entries[used++] = problem.cost(origin, destination);
            }
        }
        slots[3 * slot] = from;
        slots[3 * slot + 1] = to;
        slots[3 * slot + 2] = offset;
        blockCount++;
        return offset;
    }
}
