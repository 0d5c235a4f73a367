package io.drover.gtsp.route;

import java.util.OptionalInt;

/** A list of stops is not a route of its problem. */
public final class BrokenRouteException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int WHOLE_ROUTE = -1;

    private final int position;
    private final String fault;
    private final String remedy;

    BrokenRouteException(String fault, String remedy) {
        this(WHOLE_ROUTE, fault, remedy);
    }

    BrokenRouteException(int position, String fault, String remedy) {
        super(fault + " " + remedy);
        this.position = position;
        this.fault = fault;
        this.remedy = remedy;
    }

    /** The place in the list of the stop at fault, if one is. */
    public OptionalInt position() {
        return position == WHOLE_ROUTE ? OptionalInt.empty() : OptionalInt.of(position);
    }

    /** A sentence that says what is wrong. */
    public String fault() {
        return fault;
    }

    /** A sentence that says what to do. */
    public String remedy() {
        return remedy;
    }
}
