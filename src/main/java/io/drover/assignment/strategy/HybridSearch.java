package io.drover.assignment.strategy;

import io.drover.assignment.local.Arrangement;
import io.drover.assignment.local.Landscape;
import io.drover.assignment.memetic.Memetic;
import io.drover.assignment.model.ProductModel;
import io.drover.assignment.run.Infeasible;
import io.drover.assignment.run.Portfolio;
import io.drover.assignment.run.Run;
import io.drover.assignment.run.Workers;
import io.drover.assignment.table.Cover;
import io.drover.assignment.tuples.Pricing;
import io.drover.assignment.tuples.TupleSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The default for weights that are not listed. The memetic algorithm and the search among tuples of low reduced cost
 * run in turns, hand each other their best solutions, and get work according to which of them pays.
 */
final class HybridSearch {
    private static final double PRICING_SHARE = 2;
    private static final double LATE_PRICING_SHARE = 0.3;
    private static final double MEMETIC_SHARE = 1;
    private static final double BEAM_SHARE = 1;
    private static final double FAILING_BEAM_SHARE = 0.15;
    private static final double SCOUT_SHARE = 1;
    private static final double REGION_SHARE = 0.15;
    private static final double EXACT_SHARE = 0.1;
    private static final double LEAST_STANDING = 0.1;

    /** More tuples are priced when the table lacks some within this share of a beam's reach. */
    private static final double POOL_REACH = 0.6;
    /** With more rows, local search is slow and hardly ever improves on a beam. */
    private static final int MOST_ROWS_POLISHED = 300;

    private static final long DESCENT_ALLOWANCE = 40_000_000;
    private static final double FIRST_POPULATION_WORK = 1e8;
    private static final int IDLE_GENERATIONS = 6;

    private static final int LEAST_DIMENSIONS_FOR_CHAINS = 4;
    private static final double CHAIN_WORK_PER_TUPLE = 4;
    private static final double LEAST_CHAIN_WORK = 1e6;
    private static final double MOST_CHAIN_WORK = 2e8;

    private final GridSearch grid;
    private final Run run;
    private final Landscape landscape;
    private final Pricing pricing;
    private final TupleSearch tuples;
    private double populationWork = FIRST_POPULATION_WORK;
    private @Nullable Memetic memetic;
    private double adoptedValue = Double.NaN;
    private boolean structureUsed;
    private boolean scanFailed;
    private boolean regionsTried;
    private double memeticValue = Double.POSITIVE_INFINITY;
    private double scoutValue = Double.POSITIVE_INFINITY;
    private double beamValue = Double.POSITIVE_INFINITY;

    HybridSearch(GridSearch grid, Run run) {
        this.grid = grid;
        this.run = run;
        this.landscape = grid.landscape();
        this.pricing = new Pricing(landscape, grid.precision(), run.rng().split(), run.meter());
        this.tuples = pricing.search();
    }

    void solve() {
        // Where one local search takes long, the memetic algorithm waits until the tuple search has had its turn.
        boolean quick = grid.descend(DESCENT_ALLOWANCE);
        if (quick) {
            openWithChains();
        }
        Portfolio portfolio = new Portfolio()
                .with(
                        () -> pricing.hasConverged() ? 0 : pricing.isUsable() ? LATE_PRICING_SHARE : PRICING_SHARE,
                        this::price)
                .with(
                        () -> quick || scanFailed || regionsTried ? MEMETIC_SHARE * standing(memeticValue) : 0,
                        this::evolve)
                .with(() -> beamShare(tuples.leavesHoles() ? FAILING_BEAM_SHARE : BEAM_SHARE, beamValue), this::beam)
                .with(() -> beamShare(SCOUT_SHARE, scoutValue), this::scout)
                .with(() -> pricing.isUsable() ? REGION_SHARE : 0, this::rebuildRegions)
                .with(
                        () -> pricing.isUsable() && (pricing.isComplete() || pricing.canWiden()) ? EXACT_SHARE : 0,
                        this::prove);
        while (true) {
            portfolio.step(run.meter());
            if (pricing.isComplete() && tuples.isExhausted()) {
                if (!tuples.cover().isSolution()) {
                    throw Infeasible.noCover();
                }
                run.found(tuples.cover().items());
                run.provedOptimal();
            }
            run.endIteration();
        }
    }

    /**
     * With many dimensions a scan is slow, and chains find good solutions sooner than a population does. They go first,
     * for about the work of a few looks at every tuple.
     */
    private void openWithChains() {
        double work = Math.min(
                MOST_CHAIN_WORK,
                CHAIN_WORK_PER_TUPLE * landscape.problem().model().combinations());
        if (landscape.problem().dimensions() < LEAST_DIMENSIONS_FOR_CHAINS || work < LEAST_CHAIN_WORK) {
            return;
        }
        Chains chains = grid.chains();
        for (double end = run.meter().work() + work; run.meter().work() < end; ) {
            grid.consider(chains.step());
            run.endIteration();
        }
    }

    /** From 1 for a method whose own best is the best, falling as it trails by more of the gap. */
    private double standing(double ownValue) {
        double trailing = (ownValue - grid.best().value())
                / (grid.best().value() - run.search().bound());
        return Double.isFinite(trailing) && trailing > 0
                ? Math.max(LEAST_STANDING, 1 / ((1 + trailing) * (1 + trailing)))
                : 1;
    }

    private double beamShare(double share, double ownValue) {
        return pricing.isUsable() && tuples.canAffordBeam() ? share * standing(ownValue) : 0;
    }

    /** A population that has converged makes way for a larger one. */
    private boolean evolve() {
        if (memetic == null || memetic.idleGenerations() >= IDLE_GENERATIONS) {
            memetic = grid.population(populationWork);
            populationWork *= 3;
        }
        memetic.step();
        memeticValue = Math.min(memeticValue, memetic.best().value());
        return grid.consider(memetic.best());
    }

    /** Hands the best solution to the tuple search, if it has not got it. */
    private void synchronise() {
        if (grid.best().value() != adoptedValue) {
            adoptedValue = grid.best().value();
            pricing.adopt(landscape.tuples(grid.best()), run.meter());
        }
    }

    private boolean price() {
        synchronise();
        scanFailed |= !pricing.round(run);
        boolean product = landscape.problem().model() instanceof ProductModel;
        if ((product || scanFailed) && !structureUsed && landscape.problem().requiresEveryItem()) {
            structureUsed = true;
            grid.prove(landscape.costs().structuralBound(run.meter()));
        }
        grid.prove(pricing.bound());
        return false;
    }

    private boolean prove() {
        synchronise();
        if (pricing.isComplete()) {
            return tuples.searchExactly(run.meter()) && takeCover();
        }
        pricing.widen(run);
        grid.prove(pricing.bound());
        return false;
    }

    private boolean beam() {
        synchronise();
        if (pricing.canWiden() && !pricing.isComplete() && !pricing.reaches(tuples.lastReach() * POOL_REACH)) {
            pricing.widen(run);
        }
        Arrangement before = grid.best();
        beamValue = Math.min(beamValue, runBeam(tuples::beam));
        return grid.best().value() < before.value();
    }

    private boolean scout() {
        synchronise();
        Arrangement before = grid.best();
        scoutValue = Math.min(scoutValue, runBeam(tuples::scout));
        return grid.best().value() < before.value();
    }

    /**
     * Fills the holes of the beam's covers by the true weights, polishes the best, and returns its value before that.
     */
    private double runBeam(BiFunction<Workers, Consumer<Cover>, Cover> beam) {
        List<Arrangement> best = new ArrayList<>();
        Consumer<Cover> fill = cover -> {
            best.add(arrange(cover));
            best.sort(Comparator.comparingDouble(Arrangement::value));
            best.subList(1, best.size()).clear();
        };
        Cover found = beam.apply(run, fill);
        fill.accept(found);
        if (tuples.merge(found)) {
            takeCover();
        }
        Arrangement own = best.get(0);
        double value = own.value();
        grid.consider(found.isSolution() && own.rows() > MOST_ROWS_POLISHED ? own : grid.polish(own));
        return value;
    }

    private boolean rebuildRegions() {
        regionsTried = true;
        synchronise();
        return tuples.rebuildRegions(run) && takeCover();
    }

    /** The items that the cover leaves out make up the remaining rows. */
    private Arrangement arrange(Cover cover) {
        run.meter().add(40L * cover.tuples().length * landscape.problem().dimensions());
        return landscape.evaluate(Arrangement.of(landscape.problem(), cover.items()));
    }

    private boolean takeCover() {
        Arrangement taken = arrange(tuples.cover());
        boolean gained = grid.consider(taken);
        if (gained && tuples.cover().isSolution()) {
            adoptedValue = taken.value();
        }
        return gained;
    }
}
