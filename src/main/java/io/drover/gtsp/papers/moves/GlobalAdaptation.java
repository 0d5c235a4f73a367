package io.drover.gtsp.papers.moves;

import io.drover.gtsp.model.Problem;
import io.drover.gtsp.papers.parts.Cycle;
import java.util.Arrays;

/**
 * Compares each candidate at its best choice of all vertices. The shortest paths through the tour's fragments are kept,
 * so that this takes a few small (min,+) products instead of a cluster optimisation, and most candidates fall to the
 * bound that the fragments' lightest paths give.
 */
final class GlobalAdaptation extends Adaptation {
    private final FragmentPaths along;
    private final FragmentPaths against;
    private final double[] entering;
    private final double[] leaving;

    GlobalAdaptation(Cycle cycle) {
        super(cycle);
        this.along = new FragmentPaths(cycle, true);
        this.against = table.symmetric() ? along : new FragmentPaths(cycle, false);
        this.entering = new double[table.largestCluster()];
        this.leaving = new double[entering.length];
    }

    /** A cut may pay off anywhere along the tour. */
    @Override
    double ceiling(int position, boolean touchesEnds) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    boolean attempt(Move move) {
        double bound = 0;
        for (int fragment = 0; fragment < move.count(); fragment++) {
            int first = move.first(fragment);
            int last = move.last(fragment);
            bound += (first <= last ? along.prepare(first, last) : against.prepare(last, first))
                    + floor(last, move.first((fragment + 1) % move.count()));
        }
        cycle.meter().add(40);
        if (!Problem.improves(bound, cycle.length()) || !beatsTour(move)) {
            return false;
        }
        move.write(cycle, candidate);
        cycle.optimiser().optimise(candidate);
        return cycle.accept(candidate);
    }

    private boolean beatsTour(Move move) {
        int origin = cycle.cluster(move.first(0));
        for (int member = 0; member < table.size(origin); member++) {
            Arrays.fill(entering, 0, table.size(origin), Double.POSITIVE_INFINITY);
            entering[member] = 0;
            for (int fragment = 0; fragment < move.count(); fragment++) {
                int next = cycle.cluster(move.first((fragment + 1) % move.count()));
                cross(move.first(fragment), move.last(fragment));
                table.extend(leaving, 0, cycle.cluster(move.last(fragment)), entering, 0, next, true);
            }
            if (Problem.improves(entering[member], cycle.length())) {
                return true;
            }
        }
        return false;
    }

    /** Carries the labels from a fragment's first cluster to its last. */
    private void cross(int first, int last) {
        int from = cycle.cluster(first);
        int to = cycle.cluster(last);
        for (int exit = table.start(to); exit < table.end(to); exit++) {
            double least = Double.POSITIVE_INFINITY;
            for (int entry = table.start(from); entry < table.end(from); entry++) {
                double through = first <= last ? along.between(entry, exit) : against.between(exit, entry);
                least = Math.min(least, entering[entry - table.start(from)] + through);
            }
            leaving[exit - table.start(to)] = least;
        }
        cycle.meter().add(2L * table.size(from) * table.size(to));
    }
}
