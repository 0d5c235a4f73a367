package io.drover.gtsp.memetic;

import io.drover.gtsp.model.Problem;
import io.drover.gtsp.model.Solution;

/** The kinds of instance that want different rounds. The kind is measured, never declared. */
enum Style {
    /** Each cluster has one place in a good tour. Many quick tours breed by edge assembly. */
    COMPACT,

    /** A cluster can be served in places far apart. Fewer tours, each annealed, also exchange whole stretches. */
    SCATTERED,

    /** Few clusters, of either kind. Annealing many tours briefly is the fastest way to the best one. */
    SHORT;

    private static final int MOST_SHORT_CLUSTERS = 50;

    /** Independent local optima of compact clusters share more of their edges than this, and scattered ones fewer. */
    private static final double SCATTERED_OVERLAP = 0.42;

    private static final int PROBES = 4;

    static boolean isShort(Problem problem) {
        return problem.tabulated() && problem.hasChoices() && problem.clusterCount() <= MOST_SHORT_CLUSTERS;
    }

    /** Tells compact clusters from scattered ones by how far a few local optima agree on the order of clusters. */
    static Style probe(Workshop workshop) {
        if (!workshop.landscape().problem().hasChoices()) {
            return COMPACT;
        }
        Solution[] probes = workshop.run(PROBES, (tools, index, rng) -> tools.descended(rng));
        double overlap = 0;
        for (int index = 0; index < PROBES && !workshop.stopped(); index++) {
            overlap += workshop.toolsOf(0).edgeAssembly().overlap(probes[index], probes[(index + 1) % PROBES]) / PROBES;
        }
        return overlap < SCATTERED_OVERLAP ? SCATTERED : COMPACT;
    }
}
