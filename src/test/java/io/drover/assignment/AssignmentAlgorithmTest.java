package io.drover.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.drover.search.Incumbent;
import io.drover.search.Outcome;
import io.drover.search.Search;
import io.drover.search.SearchSettings;
import io.drover.search.Stop;
import io.drover.search.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every algorithm of the thesis promises, whatever its options. */
class AssignmentAlgorithmTest {
    static Stream<String> names() {
        return AssignmentAlgorithm.catalogue().names().stream().skip(1);
    }

    static Stream<String> variants() {
        return Stream.concat(
                names(),
                Stream.of(
                        "local-search start=trivial dimensionwise=1dv vectorwise=2-opt",
                        "local-search start=rom dimensionwise=none vectorwise=v-opt",
                        "chain start=max-regret dimensionwise=2dv vectorwise=3-opt kick=99",
                        "multichain start=shift-rom chains=1",
                        "thesis-memetic population=2 pool=2 mutation-chance=0 inheritance=0",
                        "thesis-memetic a=0 first-perturbation=0"));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void everySolutionThatIsStreamedIsValidAndNoClaimIsFalse(String variant) {
        for (int seed = 0; seed < 200; seed++) {
            RandomCase example = new RandomCase(RandomCase.Model.values()[seed % 5], seed);
            AssignmentInstance instance = example.instance();
            List<Incumbent<Assignment>> heard = new ArrayList<>();

            Outcome<Assignment> outcome =
                    solve(variant, instance, Search.start(Fixtures.patient().withIterationLimit(4), heard::add));

            assertThat(heard)
                    .allSatisfy(
                            each -> assertThat(instance.cost(each.solution())).isEqualTo(each.cost()));
            assertThat(outcome.verdict() == Verdict.INFEASIBLE
                            && example.optimum().isPresent())
                    .isFalse();
            if (outcome.verdict() == Verdict.OPTIMAL) {
                double optimum = example.optimum().orElseThrow();
                assertThat(outcome.best().orElseThrow().cost()).isCloseTo(optimum, within(Fixtures.rounding(optimum)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"chain kick=3", "multichain kick=3"})
    void theChainsFindTheOptimumOfASmallInstance(String variant) {
        AssignmentInstance instance = Fixtures.clique(4, 7);
        double optimum = Fixtures.solve(instance, Fixtures.patient())
                .best()
                .orElseThrow()
                .cost();

        Outcome<Assignment> outcome = solve(
                variant,
                instance,
                Search.start(Fixtures.patient().withTargetCost(optimum).withIterationLimit(20_000)));

        assertThat(outcome.stop()).isEqualTo(Stop.TARGET_COST);
    }

    @ParameterizedTest
    @ValueSource(strings = {"greedy", "max-regret", "rom", "shift-rom"})
    void aConstructionChoosesAmongSpareItems(String name) {
        Weights weights = Weights.product(new double[][] {{9, 1, 2}, {1, 1}, {8, 1, 7, 1}});

        Outcome<Assignment> outcome = solve(name, AssignmentInstance.of(weights), Search.start(Fixtures.patient()));

        assertThat(outcome.best().orElseThrow().cost()).isEqualTo(3);
    }

    @Test
    void aConstructionGivesItsOwnSolutionEvenWhereTheTrivialOneIsBetter() {
        Weights trap = Weights.dense(new int[] {2, 2}, new double[] {2, 1, 9, 2});

        Outcome<Assignment> outcome = solve("greedy", AssignmentInstance.of(trap), Search.start(Fixtures.patient()));

        assertThat(outcome.best().orElseThrow().cost()).isEqualTo(10);
        assertThat(outcome.stop()).isEqualTo(Stop.CONVERGED);
    }

    @ParameterizedTest
    @MethodSource("names")
    void aRunThatIsCancelledAtOnceStillGivesASolution(String name) {
        Search<Assignment> search = Search.start(Fixtures.patient());
        search.cancel();

        Outcome<Assignment> outcome = solve(name, Fixtures.clique(3, 60), search);

        assertThat(outcome.stop()).isEqualTo(Stop.CANCELLED);
        assertThat(outcome.verdict()).isEqualTo(Verdict.FEASIBLE);
    }

    @ParameterizedTest
    @MethodSource("names")
    void aWarmStartIsNeverLost(String name) {
        AssignmentInstance instance = Fixtures.clique(3, 9);
        Incumbent<Assignment> best =
                Fixtures.solve(instance, Fixtures.patient()).best().orElseThrow();

        Outcome<Assignment> outcome = AssignmentSolver.solve(
                instance,
                AssignmentAlgorithm.named(name, Map.of()),
                Search.start(Fixtures.patient().withIterationLimit(3)),
                best.solution());

        assertThat(outcome.best().orElseThrow().cost()).isEqualTo(best.cost());
    }

    @Test
    void aLocalSearchStreamsEachGainOverItsConstruction() {
        AssignmentInstance instance = Fixtures.clique(4, 20);
        List<Double> heard = new ArrayList<>();

        solve("local-search", instance, Search.start(Fixtures.patient(), each -> heard.add(each.cost())));

        assertThat(heard)
                .hasSizeGreaterThan(2)
                .startsWith(solve("greedy", instance, Search.start(Fixtures.patient()))
                        .best()
                        .orElseThrow()
                        .cost());
    }

    @Test
    void thePopulationGrowsWithTheTimeAllowedUnlessItIsFixed() {
        // A hundred times as long makes it 100^0.35 = 5 times as large.
        assertThat(population("thesis-memetic a=0.002", 10_000) / population("thesis-memetic a=0.002", 100))
                .isBetween(4.0, 6.5);
        assertThat(population("thesis-memetic population=7", 100)).isEqualTo(7);
    }

    private static double population(String variant, int seconds) {
        SearchSettings settings =
                SearchSettings.within(Duration.ofSeconds(seconds)).withIterationLimit(150);
        return solve(variant, Fixtures.clique(3, 30), Search.start(settings))
                .statistics()
                .get("population");
    }

    private static Outcome<Assignment> solve(String variant, AssignmentInstance instance, Search<Assignment> search) {
        String[] words = variant.split(" ");
        Map<String, String> options = Stream.of(words)
                .skip(1)
                .map(word -> word.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return AssignmentSolver.solve(instance, AssignmentAlgorithm.named(words[0], options), search, null);
    }
}
