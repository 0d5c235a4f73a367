package io.drover.assignment.papers;

import io.drover.assignment.construction.Construction;

/** The algorithms that build one solution and stop. */
public record ConstructionOnly(Construction construction) implements Method {
    @Override
    public void run(Trial trial) {
        trial.construct(construction);
    }

    @Override
    public double extraBytes(int[] sizes) {
        return construction.estimateBytes(sizes);
    }
}
