package io.drover.gtsp.papers.gk;

import io.drover.gtsp.papers.parts.Cycle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An improved tour, rotated to begin in cluster 0. A tour and its reverse are different members. Immutable. */
final class Member {
    private final int[] vertices;
    private final double length;

    Member(Cycle cycle) {
        this.vertices = new int[cycle.size()];
        cycle.copyFrom(cycle.positionOf(0), vertices);
        this.length = cycle.table().tourLength(vertices);
    }

    /** Not to be changed. */
    int[] vertices() {
        return vertices;
    }

    double length() {
        return length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Member member && Arrays.equals(vertices, member.vertices);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(vertices);
    }
}
