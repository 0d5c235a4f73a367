package io.drover.gtsp.model;

/** Says which arcs may be used. */
@FunctionalInterface
public interface ArcFilter {
    boolean keeps(int from, int to);
}
