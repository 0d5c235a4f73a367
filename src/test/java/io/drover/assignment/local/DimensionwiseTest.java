package io.drover.assignment.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.assignment.AssignmentInstance;
import io.drover.assignment.Fixtures;
import io.drover.assignment.RandomCase;
import io.drover.assignment.model.GridModel;
import io.drover.assignment.model.Split;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionwiseTest {
    @Property(tries = 200, seed = "1")
    void leavesNoExchangeOfTheMovedDimensionsThatGains(@ForAll RandomCase.Model model, @ForAll long seed) {
        AssignmentInstance instance = new RandomCase(model, seed).instance();
        Assume.that(Fixtures.problem(instance).model() instanceof GridModel);
        Landscape landscape = Fixtures.landscape(instance);
        Arrangement arrangement = landscape.evaluate(Arrangement.of(landscape.problem(), new int[0][]));
        Dimensionwise move = new Dimensionwise(landscape, Fixtures.meter());

        for (Split split : Splits.affordable(landscape.problem().dimensions())) {
            double before = arrangement.value();
            boolean gained = move.improve(arrangement, split, Fixtures.meter());
            double after = landscape.evaluate(arrangement).value();

            assertThat(gained ? after <= before + Fixtures.rounding(before) : after == before)
                    .isTrue();
            int columns = split.moved().length == 1 ? arrangement.items()[split.moved()[0]].length : arrangement.rows();
            for (int pair = 0; pair < arrangement.rows() * columns; pair++) {
                Arrangement other = arrangement.copy();
                for (int dimension : split.moved()) {
                    other.swap(dimension, pair / columns, pair % columns);
                }
                assertThat(landscape.evaluate(other).value()).isGreaterThanOrEqualTo(after - Fixtures.rounding(after));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 3", "4, 7", "5, 15", "6, 31", "8, 36", "30, 30"})
    void triesOneOfEachComplementaryPairUntilThereAreTooMany(int dimensions, int splits) {
        assertThat(Splits.affordable(dimensions)).hasSize(splits);
    }
}
