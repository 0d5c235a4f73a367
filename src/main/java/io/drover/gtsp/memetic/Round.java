package io.drover.gtsp.memetic;

import io.drover.gtsp.model.CoarseCosts;
import io.drover.gtsp.model.Problem;
import io.drover.gtsp.model.Solution;

/** One independent attempt on the problem: a fresh population, bred until it is quiet. Each costs twice the last. */
final class Round {
    private static final int FIRST_COMPACT_SIZE = 12;

    /** On this many clusters the opening is long, and a smaller first population would hardly beat it. */
    private static final int LARGE_CLUSTERS = 1500;

    private static final int FIRST_LARGE_SIZE = 28;
    private static final double COMPACT_GROWTH = 2;
    private static final int FIRST_SCATTERED_SIZE = 4;
    private static final double SCATTERED_GROWTH = 1.41;
    private static final int FIRST_SHORT_SIZE = 12;
    private static final double SHORT_GROWTH = 1.6;
    private static final double FIRST_SHORT_KICKS = 1.4;
    private static final double FIRST_SCATTERED_KICKS = 4;
    private static final int MEMBERS_PER_FINAL_KICK_OF_EACH = 16;
    private static final double MOST_KICKS_PER_CLUSTER = 1000;

    /** Breeding short tours pays less than annealing more of them, until that has been tried for a while. */
    private static final int FIRST_SHORT_ROUND_TO_BREED = 3;

    /** Beyond this many clusters, trying every place is slower than using the candidate lists. */
    private static final int MOST_DENSE_CLUSTERS = 250;

    private Round() {}

    /** Returns the best tour that the round found on its own. */
    static Solution play(Workshop workshop, Style style, int number) {
        boolean large = workshop.champion().size() >= LARGE_CLUSTERS;
        Solution[] members = switch (style) {
            case COMPACT ->
                workshop.run(
                        size(workshop, large ? FIRST_LARGE_SIZE : FIRST_COMPACT_SIZE, COMPACT_GROWTH, number),
                        (tools, index, rng) -> tools.descended(rng));
            case SCATTERED -> annealed(workshop, FIRST_SCATTERED_SIZE, SCATTERED_GROWTH, FIRST_SCATTERED_KICKS, number);
            case SHORT -> annealed(workshop, FIRST_SHORT_SIZE, SHORT_GROWTH, FIRST_SHORT_KICKS, number);
        };
        if (workshop.stopped() || (style == Style.SHORT && number < FIRST_SHORT_ROUND_TO_BREED)) {
            return best(members);
        }
        new Population(workshop, members, style != Style.COMPACT).evolve();
        int kicks = members[0].size() * Math.max(1, members.length / MEMBERS_PER_FINAL_KICK_OF_EACH);
        Solution[] finalists = {best(members), workshop.champion()};
        return workshop.run(finalists.length, (tools, index, rng) -> tools.finished(finalists[index], kicks, rng))[0];
    }

    /** What of the doubling does not go into more tours goes into annealing each for longer. */
    private static Solution[] annealed(Workshop workshop, int firstSize, double growth, double firstKicks, int number) {
        Problem problem = workshop.landscape().problem();
        double kicksPerCluster = firstKicks * StrictMath.pow(2 / growth, number);
        int kicks = (int) (Math.min(MOST_KICKS_PER_CLUSTER, kicksPerCluster) * problem.clusterCount());
        boolean dense = problem.tabulated() && problem.clusterCount() <= MOST_DENSE_CLUSTERS;
        CoarseCosts coarse = dense ? workshop.coarseCosts() : null;
        return workshop.run(
                size(workshop, firstSize, growth, number), (tools, index, rng) -> tools.annealed(kicks, coarse, rng));
    }

    private static int size(Workshop workshop, int first, double growth, int number) {
        int most = MemeticSearch.largestPopulation(workshop.champion().size());
        return (int) Math.min(most, first * StrictMath.pow(growth, number));
    }

    private static Solution best(Solution[] members) {
        Solution best = members[0];
        for (Solution member : members) {
            best = member.cost() < best.cost() ? member : best;
        }
        return best;
    }
}
