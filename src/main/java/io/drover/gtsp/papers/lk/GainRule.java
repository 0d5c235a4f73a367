package io.drover.gtsp.papers.lk;

import io.drover.gtsp.papers.parts.Cycle;

/** When a rearranged path is worth more effort. Each rule guesses what closing the path will cost. */
enum GainRule {
    /** As much as it did when the tour was opened. */
    FIRST_EDGE("1"),
    /** The tour's mean edge. */
    MEAN_EDGE("2"),
    /** The edge that was removed last. */
    LAST_EDGE("3"),
    /** Nothing. */
    NOTHING("4"),
    /** Half of the tour's mean edge. */
    HALF_MEAN_EDGE("5");

    private final String number;

    GainRule(String number) {
        this.number = number;
    }

    /** In the paper. */
    String number() {
        return number;
    }

    /** What a path has to be lighter than, before {@link #LAST_EDGE} takes its edge off. */
    double ceiling(Cycle tour, double openedLength) {
        return switch (this) {
            case FIRST_EDGE -> openedLength;
            case MEAN_EDGE -> tour.length() - tour.length() / tour.size();
            case LAST_EDGE, NOTHING -> tour.length();
            case HALF_MEAN_EDGE -> tour.length() - tour.length() / tour.size() / 2;
        };
    }
}
