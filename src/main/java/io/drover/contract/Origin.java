package io.drover.contract;

/** Where a request's record is. Events carry it as {@code topic/partition/offset}. */
public record Origin(String topic, int partition, long offset) {
    @Override
    public String toString() {
        return topic + "/" + partition + "/" + offset;
    }
}
