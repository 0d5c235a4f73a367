package io.drover.assignment.beam;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tuples of a partial cover, the latest first. States that descend from one state share its trail. */
record Trail(int tuple, @Nullable Trail earlier) {
    static int[] tuples(@Nullable Trail last) {
        IntStream.Builder tuples = IntStream.builder();
        for (Trail link = last; link != null; link = link.earlier) {
            tuples.add(link.tuple);
        }
        return tuples.build().toArray();
    }
}
