package io.drover.gtsp.route;

import static io.drover.gtsp.route.RouteProblem.FREE;

import io.drover.gtsp.Tour;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/** A quick first route, for costs that take long to prepare: on to the nearest vertex with something to serve. */
public final class NearestNeighbour {
    /** Finds the nearest vertex that is wanted, among those that can be reached. */
    @FunctionalInterface
    public interface Finder {
        OptionalInt nearest(int from, IntPredicate wanted);
    }

    private final RouteProblem problem;
    private final boolean[] served;

    /** For each vertex, how many of its clusters are still to be served. */
    private final int[] pending;

    private int clustersLeft;

    private NearestNeighbour(RouteProblem problem) {
        this.problem = problem;
        served = new boolean[problem.clusterCount()];
        pending = new int[problem.vertexCount()];
        problem.memberships().vertices().forEach(vertex -> pending[vertex]++);
        clustersLeft = problem.clusterCount();
    }

    /** The route, unless it runs into a dead end. */
    public static Optional<Tour> route(RouteProblem problem, Finder finder) {
        return new NearestNeighbour(problem).walk(finder);
    }

    private Optional<Tour> walk(Finder finder) {
        int[] stops = new int[problem.clusterCount() + 2];
        int count = 0;
        if (problem.end() != FREE) {
            serve(problem.end());
        }
        stops[count++] = serve(problem.start() != FREE ? problem.start() : firstPending());
        while (clustersLeft > 0) {
            int from = stops[count - 1];
            OptionalInt next = finder.nearest(from, to -> pending[to] > 0 && !problem.forbids(from, to));
            if (next.isEmpty()) {
                return Optional.empty();
            }
            stops[count++] = serve(next.getAsInt());
        }
        int from = stops[count - 1];
        int finish = problem.closed() ? stops[0] : problem.end();
        if (finish != FREE && finish != from) {
            if (problem.forbids(from, finish)
                    || finder.nearest(from, to -> to == finish).isEmpty()) {
                return Optional.empty();
            }
            if (!problem.closed()) {
                stops[count++] = finish;
            }
        }
        return Optional.of(new Tour(Arrays.copyOf(stops, count)));
    }

    private int firstPending() {
        for (int vertex = 0; vertex < pending.length; vertex++) {
            if (pending[vertex] > 0) {
                return vertex;
            }
        }
        return problem.end();
    }

    private int serve(int vertex) {
        for (int cluster : problem.memberships().holders(vertex)) {
            if (!served[cluster]) {
                served[cluster] = true;
                clustersLeft--;
                for (int member : problem.cluster(cluster)) {
                    pending[member]--;
                }
            }
        }
        return vertex;
    }
}
