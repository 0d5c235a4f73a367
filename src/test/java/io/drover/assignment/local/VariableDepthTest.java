package io.drover.assignment.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.assignment.AssignmentInstance;
import io.drover.assignment.Fixtures;
import io.drover.assignment.RandomCase;
import io.drover.assignment.Weights;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VariableDepthTest {
    @Test
    void followsAChainThroughAWorseSolution() {
        double[] weights = new double[27];
        Arrays.fill(weights, 50);
        for (int item = 0; item < 3; item++) {
            weights[13 * item] = 10;
        }
        // Tuples (1,0,0), (0,2,1) and (2,1,2): no single split of the dimensions leads from the diagonal to them.
        weights[9] = 1;
        weights[7] = 1;
        weights[23] = 1;
        Landscape landscape = Fixtures.landscape(AssignmentInstance.of(Weights.dense(Fixtures.sizes(3, 3), weights)));
        Arrangement arrangement = Arrangement.of(landscape.problem(), new int[0][]);

        assertThat(LocalSearch.adaptive(landscape, Fixtures.meter()).descend(arrangement, Fixtures.meter(), () -> true))
                .isFalse();
        assertThat(new VariableDepth(landscape, Splits.affordable(3)).improve(arrangement, Fixtures.meter()))
                .isTrue();
        assertThat(landscape.evaluate(arrangement).value()).isEqualTo(3);
    }

    @Property(tries = 200, seed = "1")
    void gainsOrChangesNothing(@ForAll long seed) {
        Landscape landscape = Fixtures.landscape(new RandomCase(RandomCase.Model.DENSE, seed).instance());
        Arrangement before = landscape.evaluate(Arrangement.of(landscape.problem(), new int[0][]));
        Arrangement after = before.copy();

        if (new VariableDepth(landscape, Splits.affordable(before.items().length)).improve(after, Fixtures.meter())) {
            assertThat(landscape.evaluate(after).value()).isLessThan(before.value());
        } else {
            assertThat(after.items()).isDeepEqualTo(before.items());
        }
    }
}
