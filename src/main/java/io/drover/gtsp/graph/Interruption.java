package io.drover.gtsp.graph;

/** Unwinds work on the graph when its time is up. It never leaves this package. */
final class Interruption extends RuntimeException {
    private static final long serialVersionUID = 1;

    Interruption() {
        super(null, null, false, false);
    }
}
