package io.drover.assignment.strategy;

import io.drover.assignment.model.Problem;
import io.drover.assignment.model.SparseModel;
import io.drover.assignment.model.TupleIndex;
import io.drover.assignment.run.Infeasible;
import io.drover.assignment.run.Run;
import io.drover.assignment.run.Workers;
import io.drover.assignment.table.Cover;
import io.drover.assignment.table.Groups;
import io.drover.assignment.table.Part;
import io.drover.assignment.table.Precision;
import io.drover.assignment.table.TupleTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves a list of tuples, each independent part on its own. Work goes to the parts that are not yet proven. */
final class SparseSearch {
    /** Parts are stepped together, as publishing takes a pass over them all. A part alone gets every thread. */
    private static final int BATCH_TUPLES = 50_000;
    /** A part joins a batch if its effort is within this factor of the least. */
    private static final double BATCH_SPREAD = 4;

    private final Run run;
    private final TupleTable table;
    private final List<ComponentSearch> components = new ArrayList<>();
    private List<Cover> published = List.of();

    SparseSearch(Problem problem, TupleTable table, int[] start, Run run) {
        this.run = run;
        this.table = table;
        requireHolders();
        boolean whole = problem.leaveCostRange().whole()
                && IntStream.range(0, table.size())
                        .allMatch(tuple -> table.cost(tuple) == Math.rint(table.cost(tuple)));
        boolean[] started = new boolean[table.size()];
        IntStream.of(start).forEach(tuple -> started[tuple] = true);
        run.meter().add(4 * table.passWork());
        for (Part part : Part.components(table, IntStream.range(0, table.size()).toArray())) {
            int[] places = part.lift(IntStream.range(0, part.table().size()).toArray());
            int[] own = IntStream.range(0, places.length)
                    .filter(tuple -> started[places[tuple]])
                    .toArray();
            components.add(new ComponentSearch(
                    part, own, Precision.of(whole), run.rng().split(), run));
        }
        run.search()
                .report(
                        "components",
                        components.stream()
                                .filter(component -> component.size() > 0)
                                .count());
        run.search().prepared();
    }

    /** Offers a first solution where one is easy to make, and searches from it or from the warm start. */
    static void solve(Problem problem, SparseModel model, int @Nullable [][] warmStart, Run run) {
        List<int[]> allowed = new ArrayList<>();
        double[] costs = new double[model.tuples().length];
        for (int place = 0; place < costs.length; place++) {
            if (model.weightAt(place) < Double.POSITIVE_INFINITY && !problem.isForbidden(model.tuples()[place])) {
                costs[allowed.size()] = problem.sign() * model.weightAt(place);
                allowed.add(model.tuples()[place]);
            }
        }
        TupleTable table = TupleTable.ofItems(problem.leaveCosts()).plus(allowed.toArray(int[][]::new), costs);
        int[] all = IntStream.range(0, table.size()).toArray();
        TupleIndex given = new TupleIndex(warmStart == null ? new int[0][] : warmStart);
        Cover start = warmStart == null
                ? Cover.greedy(table, all)
                : new Cover(
                        table,
                        IntStream.of(all)
                                .filter(tuple -> given.find(allowed.get(tuple)) >= 0)
                                .toArray());
        run.begin(start.items());
        if (problem.dimensions() == 2) {
            TwoDimensions.solve(problem, run);
        } else {
            new SparseSearch(problem, table, start.tuples(), run).search();
        }
    }

    private void requireHolders() {
        Groups holders = Groups.tuplesByItem(table);
        for (int dimension = 0; dimension < table.dimensions(); dimension++) {
            for (int item = table.firstItem(dimension); item < table.firstItem(dimension + 1); item++) {
                if (holders.size(item) == 0 && table.leaveCost(item) == Double.POSITIVE_INFINITY) {
                    throw Infeasible.isolated(dimension, item - table.firstItem(dimension));
                }
            }
        }
    }

    private void search() {
        List<ComponentSearch> open = new ArrayList<>(components);
        while (true) {
            open.removeIf(ComponentSearch::isSolved);
            publish(open.isEmpty());
            open.sort(Comparator.comparingDouble(ComponentSearch::effort));
            int count = 1;
            int tuples = open.get(0).size();
            while (count < open.size()
                    && tuples + open.get(count).size() <= BATCH_TUPLES
                    && open.get(count).effort() <= BATCH_SPREAD * open.get(0).effort()) {
                tuples += open.get(count++).size();
            }
            if (count == 1) {
                open.get(0).step(run);
            } else {
                run.share(count, (member, index, meter) -> open.get(index).step(Workers.alone(meter)));
            }
        }
    }

    private void publish(boolean solved) {
        if (components.stream()
                .anyMatch(
                        component -> component.isSolved() && !component.cover().isSolution())) {
            throw Infeasible.noCover();
        }
        List<Cover> covers = components.stream().map(ComponentSearch::cover).toList();
        if (!covers.equals(published) && covers.stream().allMatch(Cover::isSolution)) {
            run.found(components.stream()
                    .flatMapToInt(component -> IntStream.of(component.tuples()))
                    .mapToObj(table::items)
                    .toArray(int[][]::new));
            published = covers;
        }
        run.proved(components.stream().mapToDouble(ComponentSearch::bound).sum());
        if (solved) {
            run.provedOptimal();
        }
        run.endIteration();
    }
}
