package io.drover.assignment.strategy;

import io.drover.assignment.local.Arrangement;
import io.drover.assignment.local.Landscape;
import io.drover.assignment.memetic.Memetic;
import io.drover.assignment.model.ProductModel;
import io.drover.assignment.run.Infeasible;
import io.drover.assignment.run.Portfolio;
import io.drover.assignment.run.Run;
import io.drover.assignment.table.Cover;
import io.drover.assignment.tuples.Pricing;
import io.drover.assignment.tuples.TupleSearch;
import org.jspecify.annotations.Nullable;

/**
 * The default for weights that are not listed. The memetic algorithm and the search among tuples of low reduced cost
 * run in turns, hand each other their best solutions, and get work according to which of them pays.
 */
final class HybridSearch {
    private static final double PRICING_SHARE = 4;
    private static final double BEAM_SHARE = 1;
    private static final double MEMETIC_SHARE = 0.5;
    private static final double REGION_SHARE = 0.3;
    private static final double EXACT_SHARE = 0.1;
    private static final double FIRST_POPULATION_WORK = 1e8;
    private static final int IDLE_GENERATIONS = 6;

    private final GridSearch grid;
    private final Run run;
    private final Landscape landscape;
    private final Pricing pricing;
    private final TupleSearch tuples;
    private double populationWork = FIRST_POPULATION_WORK;
    private @Nullable Memetic memetic;
    private double adoptedValue = Double.NaN;
    private boolean structureUsed;

    HybridSearch(GridSearch grid, Run run) {
        this.grid = grid;
        this.run = run;
        this.landscape = grid.landscape();
        this.pricing = new Pricing(landscape, grid.precision(), run.rng().split(), run.meter());
        this.tuples = pricing.search();
    }

    void solve() {
        grid.descend();
        Portfolio portfolio = new Portfolio()
                .with(MEMETIC_SHARE, () -> true, this::evolve)
                .with(PRICING_SHARE, () -> !pricing.hasConverged(), this::price)
                .with(
                        EXACT_SHARE,
                        () -> pricing.hasConverged() && (pricing.isComplete() || pricing.canWiden()),
                        this::prove)
                .with(BEAM_SHARE, () -> pricing.isUsable() && tuples.canAffordBeam(), this::beam)
                .with(REGION_SHARE, pricing::isUsable, this::rebuildRegions);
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

    /** A population that has converged makes way for a larger one. */
    private boolean evolve() {
        if (memetic == null || memetic.idleGenerations() >= IDLE_GENERATIONS) {
            memetic = grid.population(populationWork);
            populationWork *= 3;
        }
        memetic.step();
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
        boolean scanned = pricing.round(run);
        boolean product = landscape.problem().model() instanceof ProductModel;
        if ((product || !scanned) && !structureUsed && landscape.problem().requiresEveryItem()) {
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
        Cover found = tuples.beam(run);
        boolean gained = tuples.merge(found) && takeCover();
        if (!found.isSolution() || found.tuples().length <= 300) {
            Arrangement polished = grid.polish(Arrangement.of(landscape.problem(), found.items()));
            gained |= grid.consider(polished);
            if (memetic != null) {
                memetic.admit(polished);
            }
        }
        return gained;
    }

    private boolean rebuildRegions() {
        synchronise();
        return tuples.rebuildRegions(run) && takeCover();
    }

    private boolean takeCover() {
        Arrangement taken = landscape.evaluate(
                Arrangement.of(landscape.problem(), tuples.cover().items()));
        boolean gained = grid.consider(taken);
        if (gained && tuples.cover().isSolution()) {
            adoptedValue = taken.value();
        }
        return gained;
    }
}
