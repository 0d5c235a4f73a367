package io.drover.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.drover.search.Incumbent;
import io.drover.search.Outcome;
import io.drover.search.Search;
import io.drover.search.SearchSettings;
import io.drover.search.Sense;
import io.drover.search.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BruteForceTest {
    @Property(tries = 1000, seed = "1")
    void provesTheOptimumOrThatThereIsNone(@ForAll RandomCase.Model model, @ForAll long seed) {
        RandomCase example = new RandomCase(model, seed);
        AssignmentInstance instance = example.instance();
        List<Incumbent<Assignment>> heard = new ArrayList<>();
        SearchSettings settings = Fixtures.patient().withSeed(seed).withThreads(seed % 5 == 0 ? 2 : 1);

        Outcome<Assignment> outcome = AssignmentSolver.solve(instance, Search.start(settings, heard::add));

        if (example.optimum().isEmpty()) {
            assertThat(outcome.verdict()).isEqualTo(Verdict.INFEASIBLE);
            return;
        }
        double optimum = example.optimum().orElseThrow();
        assertThat(outcome.verdict()).isEqualTo(Verdict.OPTIMAL);
        assertThat(outcome.best().orElseThrow().cost()).isCloseTo(optimum, within(Fixtures.rounding(optimum)));
        assertThat(heard)
                .allSatisfy(incumbent ->
                        assertThat(instance.cost(incumbent.solution())).isEqualTo(incumbent.cost()));
    }

    @Property(tries = 700, seed = "2")
    void keepsTheOptimumBetweenBoundAndCostWhenStoppedEarly(@ForAll RandomCase.Model model, @ForAll long seed) {
        RandomCase example = new RandomCase(model, seed);
        Sense sense = example.instance().sense();

        Outcome<Assignment> outcome =
                Fixtures.solve(example.instance(), Fixtures.patient().withIterationLimit(Math.floorMod(seed, 12)));

        double optimum =
                example.optimum().isPresent() ? sense.convert(example.optimum().orElseThrow()) : Double.MAX_VALUE;
        double rounding = Fixtures.rounding(optimum);
        outcome.bound().ifPresent(bound -> assertThat(sense.convert(bound)).isLessThanOrEqualTo(optimum + rounding));
        outcome.best()
                .ifPresent(best -> assertThat(sense.convert(best.cost())).isGreaterThanOrEqualTo(optimum - rounding));
        assertThat(outcome.verdict() == Verdict.INFEASIBLE && example.optimum().isPresent())
                .isFalse();
    }

    @Property(tries = 150, seed = "3")
    void theThesisAlgorithmFindsTheOptimum(@ForAll RandomCase.Model model, @ForAll long seed) {
        Assume.that(model != RandomCase.Model.SPARSE && model != RandomCase.Model.SPARSE_WITH_SKIPS);
        RandomCase example = new RandomCase(model, seed);
        Assume.that(example.optimum().isPresent());
        Sense sense = example.instance().sense();
        double optimum = example.optimum().orElseThrow();
        double target = sense.convert(sense.convert(optimum) + Fixtures.rounding(optimum));
        Search<Assignment> search =
                Search.start(Fixtures.patient().withTargetCost(target).withIterationLimit(500));

        Outcome<Assignment> outcome = AssignmentSolver.solve(
                example.instance(), AssignmentAlgorithm.named("thesis-memetic", Map.of()), search, null);

        assertThat(outcome.best().orElseThrow().cost()).isCloseTo(optimum, within(Fixtures.rounding(optimum)));
    }

    @Property(tries = 300, seed = "4")
    void neverLosesAWarmStart(@ForAll RandomCase.Model model, @ForAll long seed) {
        RandomCase example = new RandomCase(model, seed);
        Assume.that(example.optimum().isPresent());
        Incumbent<Assignment> best =
                Fixtures.solve(example.instance(), Fixtures.patient()).best().orElseThrow();
        SearchSettings settings = Fixtures.patient().withIterationLimit(seed % 2 == 0 ? 0 : 10_000);

        Outcome<Assignment> outcome =
                AssignmentSolver.solve(example.instance(), Search.start(settings), best.solution());

        assertThat(outcome.best().orElseThrow().cost()).isCloseTo(best.cost(), within(Fixtures.rounding(best.cost())));
    }
}
