package io.drover.gtsp.memetic;

import io.drover.gtsp.local.LocalSearch;
import io.drover.gtsp.model.Candidates;
import io.drover.gtsp.model.ClusterSet;
import io.drover.gtsp.model.Landscape;
import io.drover.gtsp.model.Problem;
import io.drover.gtsp.model.Solution;
import io.drover.search.Rng;
import java.util.function.DoubleUnaryOperator;

/** Nagata and Kobayashi's edge assembly crossover, on the order of clusters. For one thread. */
final class EdgeAssembly {
    private static final int CHILDREN = 24;
    private static final int MOST_EXTRA_CYCLES = 3;
    private static final int ATTEMPTS_AT_A_NEAR_CYCLE = 5;
    private static final int NEAR_CLUSTERS = 4;

    /** Ranks a child that costs no diversity above all that do, and such children by their gain. */
    private static final double LEAST_LOSS = 1e-9;

    private final Landscape landscape;
    private final LocalSearch localSearch;
    private final Links base;
    private final Links donor;
    private final AlternatingCycles cycles;
    private final Child child;
    private final ClusterSet chosen;

    EdgeAssembly(Landscape landscape, LocalSearch localSearch) {
        Problem problem = landscape.problem();
        this.landscape = landscape;
        this.localSearch = localSearch;
        this.base = new Links(problem);
        this.donor = new Links(problem);
        this.cycles = new AlternatingCycles(problem);
        this.child = new Child(landscape, base, donor);
        this.chosen = new ClusterSet(problem.clusterCount());
    }

    /**
     * The child that gains most for the diversity that it costs, or the parent if no child is better.
     *
     * @param blocks whether a child takes several neighbouring cycles rather than one
     */
    Solution breed(Solution parent, Solution mate, EdgeCensus census, boolean blocks, Rng rng) {
        double lead = parent.cost() - mate.cost();
        return cross(parent, mate, blocks, rng, gain -> {
            boolean copiesMate = Math.abs(gain - lead) <= 0x1p-49 * Math.abs(mate.cost());
            return copiesMate ? 0 : gain / Math.max(LEAST_LOSS, census.loss(base, child.links(), child.changed()));
        });
    }

    /** The best child, or the parent if none is better. */
    Solution borrow(Solution parent, Solution mate, boolean blocks, Rng rng) {
        return cross(parent, mate, blocks, rng, gain -> gain);
    }

    /** What the census has to apply when a member is replaced. */
    int[] difference(Solution member, Solution replacement, EdgeCensus census) {
        base.load(member);
        donor.load(replacement);
        return census.difference(base, donor);
    }

    /** The share of its edges between clusters that one tour has in common with another. */
    double overlap(Solution one, Solution other) {
        base.load(one);
        donor.load(other);
        int shared = 0;
        for (int cluster = 0; cluster < one.size(); cluster++) {
            shared += donor.has(cluster, base.neighbour(cluster, 1)) ? 1 : 0;
        }
        return (double) shared / one.size();
    }

    private Solution cross(Solution parent, Solution mate, boolean blocks, Rng rng, DoubleUnaryOperator merit) {
        base.load(parent);
        donor.load(mate);
        cycles.find(base, donor, blocks ? Integer.MAX_VALUE : CHILDREN, rng);
        if (cycles.count() < 2) {
            return parent;
        }
        child.rebase(parent);
        long seed = rng.nextLong();
        int trials = Math.min(CHILDREN, blocks ? 2 * cycles.count() : cycles.count());
        int best = -1;
        double bestMerit = 0;
        for (int trial = 0; trial < trials && !landscape.stopped(); trial++) {
            assemble(trial, blocks, seed);
            double gain = child.gain();
            double trialMerit = gain > 0 ? merit.applyAsDouble(gain) : 0;
            if (trialMerit > bestMerit) {
                bestMerit = trialMerit;
                best = trial;
            }
        }
        if (best < 0) {
            return parent;
        }
        assemble(best, blocks, seed);
        return localSearch.improveAround(child.links().toSolution(), child.changed());
    }

    /** The same trial and seed give the same child, so the best one is built again instead of being copied. */
    private void assemble(int trial, boolean blocks, long seed) {
        chosen.clear();
        if (blocks) {
            Rng rng = new Rng(seed + trial);
            chosen.add(rng.nextInt(cycles.count()));
            for (int extra = rng.nextInt(MOST_EXTRA_CYCLES + 1); extra > 0; extra--) {
                chosen.add(nearCycle(rng));
            }
        } else {
            chosen.add(trial);
        }
        child.assemble(cycles, chosen);
    }

    /** A cycle that passes close to a chosen one, or failing that any cycle. */
    private int nearCycle(Rng rng) {
        Candidates near = landscape.outgoing();
        for (int attempt = 0; attempt < ATTEMPTS_AT_A_NEAR_CYCLE; attempt++) {
            int cycle = chosen.get(rng.nextInt(chosen.size()));
            int vertex = base.vertex(cycles.cluster(cycle, rng.nextInt(cycles.length(cycle))));
            int end = Math.min(near.end(vertex), near.start(vertex) + NEAR_CLUSTERS);
            for (int entry = near.start(vertex); entry < end; entry++) {
                int other = cycles.cycleAt(near.cluster(entry));
                if (other >= 0 && !chosen.contains(other)) {
                    return other;
                }
            }
        }
        return rng.nextInt(cycles.count());
    }
}
