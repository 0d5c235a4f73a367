package io.drover.gtsp.papers.moves;

import io.drover.gtsp.Instances;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FragmentOptimisationTest {
    /** Widths up to 4 are enumerated, and 5 takes the dynamic program. */
    @Property(tries = 200, seed = "1")
    void leavesEveryWindowAtItsBestOrderAndVertices(@ForAll Instances.Kind kind, @ForAll long seed) {
        int width = 2 + Math.floorMod(seed, 4);

        Judge.assertLocalOptimum(
                kind,
                Adaptation.Kind.LOCAL,
                seed,
                adapted -> FragmentOptimisation.of(adapted.cycle, width),
                tour -> reorderings(tour, 0, width).map(order -> new Judge.Neighbour(order, tour.subList(0, width))));
    }

    @Property(tries = 200, seed = "2")
    void windowsThatChangeBothEndsMissNoSuchOrder(@ForAll Instances.Kind kind, @ForAll long seed) {
        int width = 2 + Math.floorMod(seed, 3);

        Judge.assertLocalOptimum(
                kind,
                Adaptation.Kind.LOCAL,
                seed,
                adapted -> FragmentOptimisation.changingBothEnds(adapted.cycle, width),
                tour -> reorderings(tour, 0, width)
                        .filter(order -> !order.get(0).equals(tour.get(0))
                                && !order.get(width - 1).equals(tour.get(width - 1)))
                        .map(order -> new Judge.Neighbour(order, tour.subList(0, width))));
    }

    private static Stream<List<Integer>> reorderings(List<Integer> tour, int settled, int width) {
        return settled == width
                ? Stream.of(tour)
                : IntStream.range(settled, width).boxed().flatMap(chosen -> {
                    List<Integer> order = new ArrayList<>(tour);
                    Collections.swap(order, settled, chosen);
                    return reorderings(order, settled + 1, width);
                });
    }
}
