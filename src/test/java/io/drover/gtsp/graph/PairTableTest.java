package io.drover.gtsp.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PairTableTest {
    @Test
    void keepsTheFirstDistanceOfEachOrderedPairAsItGrows() {
        PairTable table = new PairTable(Long.MAX_VALUE);
        IntStream.range(0, 10_000).parallel().forEach(pair -> table.add(pair / 100, pair % 100, pair));
        table.add(0, 0, 5);

        assertThat(IntStream.range(0, 10_000)).allMatch(pair -> table.get(pair / 100, pair % 100) == pair);
        assertThat(table.get(100, 0)).isNaN();
    }

    @Test
    void startsAfreshWhenItIsFull() {
        PairTable table = new PairTable(2);
        IntStream.range(0, 3).forEach(to -> table.add(9, to, 1));

        assertThat(table.get(9, 0)).isNaN();
        assertThat(table.get(9, 2)).isEqualTo(1);
    }
}
