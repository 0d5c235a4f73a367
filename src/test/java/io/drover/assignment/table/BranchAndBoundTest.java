package io.drover.assignment.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.drover.assignment.Fixtures;
import io.drover.assignment.RandomCase;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BranchAndBoundTest {
    @Property(tries = 700, seed = "1")
    void findsTheOptimumWithNoSolutionToStartFrom(@ForAll RandomCase.Model model, @ForAll long seed) {
        RandomCase example = new RandomCase(model, seed);
        TupleTable table = Fixtures.table(example.instance());
        Relaxation root = Relaxation.at(table, new double[table.itemCount()], Fixtures.meter());

        Cover best = BranchAndBound.solve(root, Double.MAX_VALUE, Precision.REAL, Fixtures.meter());

        if (example.optimum().isEmpty()) {
            assertThat(best).isNull();
        } else {
            double optimum =
                    example.instance().sense().convert(example.optimum().orElseThrow());
            assertThat(best.isSolution()).isTrue();
            assertThat(best.cost()).isCloseTo(optimum, within(Fixtures.rounding(optimum)));
            assertThat(BranchAndBound.refutes(table, 100, Fixtures.meter())).isFalse();
        }
    }
}
