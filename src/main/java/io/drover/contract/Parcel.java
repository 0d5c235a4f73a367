package io.drover.contract;

import java.util.function.Supplier;

/** An encoded message whose size is known before it is decoded, so that memory can be set aside for it first. */
public final class Parcel<T> {
    private final long heapBytes;
    private final Supplier<T> decoder;

    Parcel(long heapBytes, Supplier<T> decoder) {
        this.heapBytes = heapBytes;
        this.decoder = decoder;
    }

    /** An upper estimate of the heap that the decoded message takes. */
    public long heapBytes() {
        return heapBytes;
    }

    /** Decodes the message, or throws {@link DecodingException}. */
    public T open() {
        return decoder.get();
    }
}
