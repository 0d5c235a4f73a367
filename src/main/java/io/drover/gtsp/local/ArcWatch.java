package io.drover.gtsp.local;

import io.drover.gtsp.model.ClusterSet;
import io.drover.gtsp.model.Problem;

/**
 * Follows a run of relocations and prices only their net effect. Arcs that come and go in between are never costed,
 * and a cluster that ends up between its old neighbours is not searched again.
 */
final class ArcWatch {
    private final Problem problem;
    private final WorkingTour tour;
    private final ClusterSet watched;
    private final int[] oldVertex;
    private final int[] oldSuccessor;

    ArcWatch(Problem problem, WorkingTour tour) {
        this.problem = problem;
        this.tour = tour;
        this.watched = new ClusterSet(tour.size());
        this.oldVertex = new int[tour.size()];
        this.oldSuccessor = new int[tour.size()];
    }

    /** Puts the cluster, at this vertex, after the anchor. */
    void move(int cluster, int vertex, int anchor) {
        watch(tour.previous(cluster));
        watch(cluster);
        watch(anchor);
        tour.choose(cluster, vertex);
        tour.moveAfter(cluster, anchor);
    }

    /** Charges the tour for the arcs that changed, and puts their ends on the agenda. */
    void settle(Agenda agenda) {
        for (int index = 0; index < watched.size(); index++) {
            int cluster = watched.get(index);
            int next = tour.next(cluster);
            if (tour.vertex(cluster) != oldVertex[index] || tour.vertex(next) != oldSuccessor[index]) {
                tour.charge(tour.arc(cluster, next) - problem.cost(oldVertex[index], oldSuccessor[index]));
                agenda.add(cluster, next);
            }
        }
        watched.clear();
    }

    private void watch(int cluster) {
        if (watched.add(cluster)) {
            oldVertex[watched.size() - 1] = tour.vertex(cluster);
            oldSuccessor[watched.size() - 1] = tour.vertex(tour.next(cluster));
        }
    }
}
