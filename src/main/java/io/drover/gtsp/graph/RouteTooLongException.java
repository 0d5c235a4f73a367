package io.drover.gtsp.graph;

/** A route that was asked for node by node passes more than {@link GraphRouter#MOST_NODES_PASSED} nodes. */
public final class RouteTooLongException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RouteTooLongException() {
        super("The route passes more than " + GraphRouter.MOST_NODES_PASSED + " nodes.");
    }
}
