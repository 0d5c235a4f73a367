package io.drover.gtsp.papers.moves;

import io.drover.gtsp.papers.parts.Cycle;

/** Gives each window of so many consecutive clusters its best order and vertices, between its two fixed neighbours. */
public final class FragmentOptimisation implements Neighbourhood {
    /** Finds a better way through a window. */
    @FunctionalInterface
    interface Solver {
        /** Rewrites the window with its best way from one vertex to another, if that is below the limit. */
        boolean improve(int from, int[] window, int to, double limit);
    }

    /** Up to this width trying the orders is quicker than the dynamic program. */
    private static final int WIDEST_ENUMERATED = 4;

    private final Cycle cycle;
    private final Solver solver;
    private final int[] window;
    private final int[] candidate;

    /** By the cluster before it, the last window that could not be improved, with its two neighbours. */
    private final int[][] settled;

    private FragmentOptimisation(Cycle cycle, int width, Solver solver) {
        this.cycle = cycle;
        this.solver = solver;
        this.window = new int[width];
        this.candidate = new int[cycle.size()];
        this.settled = new int[cycle.size()][width + 2];
    }

    /** Considers every order. A window is at most all clusters but one. */
    public static FragmentOptimisation of(Cycle cycle, int wanted) {
        int width = Math.min(wanted, cycle.size() - 1);
        return new FragmentOptimisation(
                cycle,
                width,
                width <= WIDEST_ENUMERATED ? new WindowOrders(cycle, width, false) : new WindowProgram(cycle, width));
    }

    /** Considers the orders that change both ends of a window, as the others belong to a narrower one. */
    public static FragmentOptimisation changingBothEnds(Cycle cycle, int wanted) {
        int width = Math.min(wanted, cycle.size() - 1);
        return new FragmentOptimisation(cycle, width, new WindowOrders(cycle, width, true));
    }

    public static double estimateBytes(int width, int vertexCount) {
        return (double) Double.BYTES * vertexCount * (1 << width);
    }

    @Override
    public boolean sweep() {
        boolean improved = false;
        for (int before = 0; before < cycle.size(); before++) {
            if (isSettled(before)) {
                continue;
            }
            double length = cycle.arc(before);
            for (int index = 0; index < window.length; index++) {
                window[index] = cycle.vertex(before + 1 + index);
                length += cycle.arc(before + 1 + index);
            }
            if (solver.improve(cycle.vertex(before), window, cycle.vertex(before + 1 + window.length), length)) {
                cycle.copyFrom(0, candidate);
                for (int index = 0; index < window.length; index++) {
                    candidate[(before + 1 + index) % candidate.length] = window[index];
                }
                improved |= cycle.accept(candidate);
            } else {
                int[] known = settled[cycle.cluster(before)];
                for (int index = 0; index < known.length; index++) {
                    known[index] = cycle.vertex(before + index);
                }
            }
        }
        return improved;
    }

    private boolean isSettled(int before) {
        int[] known = settled[cycle.cluster(before)];
        for (int index = 0; index < known.length; index++) {
            if (known[index] != cycle.vertex(before + index)) {
                return false;
            }
        }
        return true;
    }
}
