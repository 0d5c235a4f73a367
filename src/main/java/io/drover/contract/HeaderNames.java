package io.drover.contract;

import java.util.List;

/** The record headers that are part of the contract. Their values are UTF-8 text. */
public final class HeaderNames {
    /** {@link Json#CONTENT_TYPE} on a request in plain JSON. */
    public static final String CONTENT_TYPE = "content-type";

    /** On a dead letter: the error's code. */
    public static final String ERROR_CODE = "drover-error-code";

    /** On a dead letter: the error's message. */
    public static final String ERROR = "drover-error";

    /** On a dead letter: the request's record, as topic/partition/offset. */
    public static final String ORIGIN = "drover-origin";

    /** On a dead letter that was too large to hold the original value: that value's size. */
    public static final String OMITTED_BYTES = "drover-omitted-bytes";

    /** On a request that a worker has put back in a share group's queue: the offset that it first had. */
    public static final String FIRST_OFFSET = "drover-first-offset";

    /** The W3C trace context, which goes from a request to each of its events. */
    public static final List<String> TRACE_CONTEXT = List.of("traceparent", "tracestate", "baggage");

    private HeaderNames() {}
}
