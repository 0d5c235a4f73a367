package io.drover.assignment.model;

import java.util.stream.IntStream;

/** A division of the dimensions into those that a dimensionwise step moves and those that it keeps. */
public final class Split {
    private final int[] moved;
    private final int[] kept;

    public Split(int dimensions, int... moved) {
        this.moved = moved;
        this.kept = IntStream.range(0, dimensions)
                .filter(dimension -> IntStream.of(moved).noneMatch(other -> other == dimension))
                .toArray();
    }

    public int[] moved() {
        return moved;
    }

    public int[] kept() {
        return kept;
    }
}
