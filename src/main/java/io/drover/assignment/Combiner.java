package io.drover.assignment;

/** How the values of a tuple's pairs give its weight. */
public enum Combiner {
    SUM,
    /** The square root of the sum of the squares. */
    ROOT_OF_SQUARES
}
