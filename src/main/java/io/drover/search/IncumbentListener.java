package io.drover.search;

/** Hears of each strictly better solution, in order. It runs on a search thread, so it has to return at once. */
@FunctionalInterface
public interface IncumbentListener<S> {
    void improved(Incumbent<S> incumbent);
}
