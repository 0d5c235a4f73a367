package io.drover.worker.ledger;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;

/**
 * Where the latest entry of each recent job is, in one ledger partition. It holds offsets rather than entries, and
 * forgets a job once the partition has moved on by a fixed number of records, so its size has a bound.
 */
final class LedgerIndex {
    private record Place(long offset, long epoch) {}

    private final int span;
    private final Map<UUID, Place> places = new LinkedHashMap<>();

    LedgerIndex(int span) {
        this.span = span;
    }

    synchronized void note(byte[] key, long offset, long epoch) {
        UUID hash = UUID.nameUUIDFromBytes(key);
        Place known = places.get(hash);
        if (known == null || epoch > known.epoch() || (epoch == known.epoch() && offset > known.offset())) {
            places.remove(hash);
            places.put(hash, new Place(offset, epoch));
        }
        var oldestFirst = places.values().iterator();
        while (oldestFirst.hasNext() && oldestFirst.next().offset() <= offset - span) {
            oldestFirst.remove();
        }
    }

    synchronized OptionalLong offsetOf(byte[] key) {
        Place place = places.get(UUID.nameUUIDFromBytes(key));
        return place == null ? OptionalLong.empty() : OptionalLong.of(place.offset());
    }

    synchronized int size() {
        return places.size();
    }
}
