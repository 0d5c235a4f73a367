package io.drover.gtsp.memetic;

import io.drover.gtsp.Tour;
import io.drover.gtsp.local.NearestNeighbour;
import io.drover.gtsp.model.Landscape;
import io.drover.gtsp.model.Problem;
import io.drover.gtsp.model.Solution;
import io.drover.gtsp.reduction.VertexReduction;
import io.drover.search.Crew;
import io.drover.search.Rng;
import io.drover.search.Search;

/**
 * The schedule of the heuristic search: an opening on one tour, then rounds, each a fresh population that takes about
 * twice the effort of the last. It never reads the clock, so a longer time limit only continues the same run.
 */
public final class MemeticSearch {
    /** The moves need this many clusters. */
    public static final int LEAST_CLUSTERS = 4;

    /** The most clusters, summed over its members, that a population holds. */
    public static final int MOST_POPULATION_CLUSTERS = 4_000_000;

    private static final int FIRST_SIZE = 12;
    private static final double GROWTH = 2;
    private static final int MOST_SIZE = 1500;
    private static final int FIRST_SCATTERED_SIZE = 4;
    private static final double SCATTERED_GROWTH = 1.41;
    private static final double KICK_GROWTH = 1.41;
    private static final double FIRST_KICKS_PER_CLUSTER = 1;
    private static final double MOST_KICKS_PER_CLUSTER = 1000;
    private static final double HEAT = 0.5;

    /** Independent local optima of compact clusters share more of their edges than this, and scattered ones fewer. */
    private static final double SCATTERED_OVERLAP = 0.45;

    private static final int PROBES = 4;

    /** The search has converged when this many rounds have each found the champion's cost on their own. */
    private static final int WITNESSES = 5;

    /** Reduction costs about as much as one iteration for every so many entries of the table. */
    private static final int ENTRIES_PER_ITERATION = 500;

    private final Search<Tour> search;
    private final Crew crew;
    private final Rng rng;
    private Workshop workshop;
    private boolean reduced;

    private MemeticSearch(Problem problem, Solution start, Search<Tour> search, Crew crew) {
        this.search = search;
        this.crew = crew;
        this.rng = new Rng(search.settings().seed());
        this.workshop = equip(problem, start);
    }

    /** Searches from a tour until a stop rule holds or more rounds promise nothing, offering each improvement. */
    public static void run(Problem problem, Solution start, Search<Tour> search) {
        try (Crew crew = new Crew(search.settings().threads())) {
            new MemeticSearch(problem, start, search, crew).playRounds();
        }
    }

    private Workshop equip(Problem problem, Solution start) {
        return new Workshop(Landscape.survey(problem, crew, search::shouldStop), start, search, crew, rng);
    }

    private void playRounds() {
        search.prepared();
        Opening.play(workshop);
        boolean scattered = looksScattered();
        int witnesses = 0;
        for (int round = 0; witnesses < WITNESSES && !search.shouldStop(); round++) {
            search.report("rounds", round + 1);
            reduceIfItPays();
            Solution before = workshop.champion();
            Solution found = playRound(round, scattered);
            Solution champion = workshop.champion();
            witnesses = champion.beats(before) ? 0 : witnesses;
            if (Problem.allowed(champion.cost()) && !champion.beats(found)) {
                witnesses++;
            }
        }
    }

    private boolean looksScattered() {
        if (!workshop.landscape().problem().hasChoices() || search.shouldStop()) {
            return false;
        }
        Solution[] probes = populate(PROBES, 0);
        double overlap = 0;
        for (int index = 0; index < PROBES; index++) {
            overlap += workshop.toolsOf(0).edgeAssembly().overlap(probes[index], probes[(index + 1) % PROBES]) / PROBES;
        }
        return overlap < SCATTERED_OVERLAP;
    }

    /** Compact clusters want many quick tours to breed from; scattered ones want fewer, each well annealed. */
    private Solution playRound(int round, boolean scattered) {
        int clusters = workshop.champion().size();
        double size = scattered
                ? FIRST_SCATTERED_SIZE * StrictMath.pow(SCATTERED_GROWTH, round)
                : FIRST_SIZE * StrictMath.pow(GROWTH, round);
        double kicks = scattered
                ? Math.min(MOST_KICKS_PER_CLUSTER, FIRST_KICKS_PER_CLUSTER * StrictMath.pow(KICK_GROWTH, round))
                : 0;
        int most = Math.max(FIRST_SIZE, Math.min(MOST_SIZE, MOST_POPULATION_CLUSTERS / clusters));
        Solution[] members = populate((int) Math.min(most, size), (int) (kicks * clusters));
        Solution best = new Population(workshop, members, scattered).evolve();
        Solution[] finalists = {best, workshop.champion()};
        return workshop.run(
                        finalists.length,
                        (tools, index, random) -> tools.localSearch()
                                .anneal(tools.localSearch().polish(finalists[index]), clusters, 0, random))[0];
    }

    private Solution[] populate(int size, int kicks) {
        Landscape landscape = workshop.landscape();
        return workshop.run(size, (tools, index, random) -> {
            Solution descended = tools.localSearch().improve(NearestNeighbour.randomised(landscape, random), random);
            return tools.localSearch().anneal(descended, kicks, HEAT, random);
        });
    }

    /** Waits until the search has outlasted the reduction several times over, so that it never costs much. */
    private void reduceIfItPays() {
        Problem problem = workshop.landscape().problem();
        long entries = (long) problem.vertexCount() * problem.vertexCount();
        if (reduced
                || !problem.tabulated()
                || !problem.hasChoices()
                || search.iterations() * ENTRIES_PER_ITERATION < entries) {
            return;
        }
        reduced = true;
        boolean[] kept = VertexReduction.neededVertices(problem, search::shouldStop);
        Solution champion = workshop.champion();
        for (int position = 0; position < champion.size(); position++) {
            kept[champion.vertex(position)] = true;
        }
        Problem smaller = problem.keeping(vertex -> kept[vertex]);
        int removed = problem.vertexCount() - smaller.vertexCount();
        if (removed * 20 > problem.vertexCount()) {
            search.report("verticesRemoved", removed);
            smaller = smaller.withTable(search::shouldStop);
            workshop = equip(smaller, smaller.adopt(problem.export(champion)));
        }
    }
}
