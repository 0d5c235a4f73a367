package io.drover.gtsp.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.gtsp.GtspInstance;
import io.drover.gtsp.MatrixCosts;
import io.drover.gtsp.model.VertexChooser;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RechooseTest {
    @Test
    void changesTwoVerticesThatOnlyGainTogether() {
        int[][] clusters = {{0}, {1, 2}, {3, 4}, {5}};
        double[] costs = new double[36];
        Arrays.fill(costs, 5);
        costs[6 + 3] = 4;
        costs[2 * 6 + 4] = 1;
        MoveFixture fixture = new MoveFixture(new GtspInstance(clusters, new MatrixCosts(6, costs)), 0, 1, 3, 5);
        fixture.agenda.add(1);

        new Rechoose(new VertexChooser(fixture.problem, () -> false), fixture.tour, fixture.agenda).aroundChanges();

        assertThat(fixture.vertices()).containsExactly(0, 2, 4, 5);
        assertThat(fixture.tour.cost()).isEqualTo(16);
    }

    @Test
    void keepsTheOrderAndPricesItsChange() {
        for (MoveFixture fixture : MoveFixture.random()) {
            double before = fixture.tour.cost();
            int[] successors = IntStream.range(0, fixture.tour.size())
                    .map(fixture.tour::next)
                    .toArray();

            new Rechoose(new VertexChooser(fixture.problem, () -> false), fixture.tour, fixture.agenda).everywhere();

            fixture.assertWholeAndRightlyPriced();
            assertThat(fixture.tour.cost()).isLessThanOrEqualTo(before);
            assertThat(IntStream.range(0, successors.length)
                            .map(fixture.tour::next)
                            .toArray())
                    .isEqualTo(successors);
        }
    }
}
