package io.drover.gtsp.local;

import io.drover.gtsp.model.Problem;
import io.drover.gtsp.model.Solution;
import io.drover.search.Rng;

/**
 * The crossover for scattered clusters: copies a stretch of a donor tour, vertices and all, and takes its clusters from
 * wherever they were. Two such tours may serve a cluster in places far apart, so their orders of clusters say little.
 */
final class Transplant {
    private static final double SHARE = 0.5;
    private static final int MOST = 200;
    private final Problem problem;
    private final WorkingTour tour;
    private final Agenda agenda;
    private final ArcWatch watch;
    private final Insertion insertion;

    Transplant(Problem problem, WorkingTour tour, Agenda agenda, Insertion insertion) {
        this.problem = problem;
        this.tour = tour;
        this.agenda = agenda;
        this.insertion = insertion;
        this.watch = new ArcWatch(problem, tour);
    }

    void perturb(Solution donor, Rng rng) {
        int size = tour.size();
        int length = 2 + rng.nextInt(Math.max(1, Math.min(MOST, (int) (SHARE * size))));
        int step = problem.symmetric() && rng.nextBoolean() ? size - 1 : 1;
        int position = rng.nextInt(size);
        // Starting where the tours part makes the stretch fit at one end at least.
        for (int skipped = 0; skipped < size && !partsAt(donor, position, step); skipped++) {
            position = (position + step) % size;
        }
        int last = problem.clusterOf(donor.vertex(position));
        boolean forward = !problem.symmetric()
                || tour.vertex(tour.next(last)) != donor.vertex((position + size - step) % size)
                        && (tour.vertex(tour.previous(last)) == donor.vertex((position + size - step) % size)
                                || rng.nextBoolean());
        for (int copied = 0; copied < length; copied++) {
            position = (position + step) % size;
            int vertex = donor.vertex(position);
            int cluster = problem.clusterOf(vertex);
            int anchor = forward ? last : tour.previous(last);
            watch.move(cluster, vertex, anchor == cluster ? tour.previous(cluster) : anchor);
            last = cluster;
        }
        watch.settle(agenda);
    }

    private boolean partsAt(Solution donor, int position, int step) {
        int vertex = donor.vertex(position);
        int cluster = problem.clusterOf(vertex);
        int following = donor.vertex((position + step) % donor.size());
        return tour.vertex(cluster) == vertex
                && tour.vertex(tour.next(cluster)) != following
                && tour.vertex(tour.previous(cluster)) != following;
    }
}
