package io.drover.gtsp.papers.moves;

import io.drover.gtsp.model.Problem;
import io.drover.gtsp.papers.parts.CostTable;
import io.drover.gtsp.papers.parts.Cycle;

/** Tries a window's orders depth first, and drops one once the cheapest arcs between its clusters are too dear. */
final class WindowOrders implements FragmentOptimisation.Solver {
    private final Cycle cycle;
    private final CostTable table;
    private final boolean changingBothEnds;
    private final int[] given;
    private final int[] order;
    private final int[] best;
    private int entry;
    private int exit;
    private double least;

    WindowOrders(Cycle cycle, int width, boolean changingBothEnds) {
        this.cycle = cycle;
        this.table = cycle.table();
        this.changingBothEnds = changingBothEnds;
        this.given = new int[width];
        this.order = new int[width];
        this.best = new int[width];
    }

    @Override
    public boolean improve(int from, int[] window, int to, double limit) {
        System.arraycopy(window, 0, given, 0, given.length);
        entry = from;
        exit = to;
        least = limit;
        extend(0, 0, table.clusterOf(from), 0);
        cycle.meter().add(100);
        if (least < limit) {
            System.arraycopy(best, 0, window, 0, best.length);
        }
        return least < limit;
    }

    private void extend(int depth, int used, int last, double bound) {
        if (depth == order.length) {
            if (bound + table.least(last, table.clusterOf(exit)) < least) {
                price();
            }
            return;
        }
        boolean end = changingBothEnds && (depth == 0 || depth == order.length - 1);
        for (int index = 0; index < order.length; index++) {
            if ((used & 1 << index) == 0 && !(end && index == depth)) {
                int cluster = table.clusterOf(given[index]);
                double longer = bound + table.least(last, cluster);
                if (longer < least) {
                    order[depth] = given[index];
                    extend(depth + 1, used | 1 << index, cluster, longer);
                }
            }
        }
    }

    private void price() {
        double length = cycle.optimiser().shortest(entry, order, 0, order.length, exit);
        if (Problem.improves(length, least)) {
            least = length;
            System.arraycopy(order, 0, best, 0, best.length);
            cycle.optimiser().trace(best, 0, best.length, exit);
        }
    }
}
