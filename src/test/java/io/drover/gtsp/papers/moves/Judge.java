package io.drover.gtsp.papers.moves;

import static org.assertj.core.api.Assertions.assertThat;

import io.drover.gtsp.Instances;
import io.drover.gtsp.papers.parts.CostTable;
import io.drover.gtsp.papers.parts.Cycle;
import io.drover.gtsp.papers.parts.Cycles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Descends by a neighbourhood, and then looks for a better neighbour the slow way. */
final class Judge {
    /** A candidate tour, and the vertices whose clusters the move touches. */
    record Neighbour(List<Integer> tour, List<Integer> touched) {}

    private Judge() {}

    static void assertLocalOptimum(
            Instances.Kind kind,
            Adaptation.Kind adaptation,
            long seed,
            Function<Adaptation, Neighbourhood> neighbourhood,
            Function<List<Integer>, Stream<Neighbour>> neighbours) {
        // Seven clusters leave one that three cuts do not touch.
        Cycle cycle = Cycles.random(Instances.random(kind, 7, adaptation == Adaptation.Kind.BASIC ? 3 : 2, seed), seed);
        CostTable table = cycle.table();
        double before = cycle.length();

        Neighbourhood.descend(List.of(neighbourhood.apply(adaptation.of(cycle))));

        Cycles.assertVisitsEveryCluster(table, cycle.tour());
        assertThat(cycle.length()).isEqualTo(table.tourLength(cycle.tour())).isLessThanOrEqualTo(before);
        double best = rotations(cycle.tour())
                .flatMap(neighbours)
                .mapToDouble(neighbour -> Cycles.bestChoice(
                        table,
                        neighbour.tour().stream().mapToInt(Integer::intValue).toArray(),
                        position -> adaptation == Adaptation.Kind.GLOBAL
                                || (adaptation == Adaptation.Kind.LOCAL
                                        && neighbour
                                                .touched()
                                                .contains(neighbour.tour().get(position))),
                        table::tourLength))
                .min()
                .orElseThrow();
        // Sums that pass through an arc of 10^15 are exact to a unit or two.
        double slack = kind == Instances.Kind.HUGE_BESIDE_SMALL ? 2 : 0;
        assertThat(best).isGreaterThanOrEqualTo(cycle.length() - Cycles.rounding(cycle.length()) - slack);
    }

    private static Stream<List<Integer>> rotations(int[] tour) {
        return IntStream.range(0, tour.length).mapToObj(shift -> {
            List<Integer> rotated = new ArrayList<>(IntStream.of(tour).boxed().toList());
            Collections.rotate(rotated, shift);
            return rotated;
        });
    }

    /** The fragments in a row, each touched at its ends. */
    static Neighbour joined(List<List<Integer>> fragments) {
        return new Neighbour(
                fragments.stream().flatMap(List::stream).toList(),
                fragments.stream()
                        .flatMap(part -> Stream.of(part.get(0), part.get(part.size() - 1)))
                        .toList());
    }

    static List<Integer> reversed(List<Integer> fragment) {
        List<Integer> reversed = new ArrayList<>(fragment);
        Collections.reverse(reversed);
        return reversed;
    }
}
