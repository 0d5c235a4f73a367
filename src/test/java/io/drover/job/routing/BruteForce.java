package io.drover.job.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.drover.contract.GtspProblem;
import io.drover.contract.TourShape;
import io.drover.contract.TourSolution;
import io.drover.contract.TourStop;
import io.drover.job.CheckedSolution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The manual's definition of a route, spelled out by enumeration. It shares no code with the product. */
final class BruteForce {
    private final GtspProblem problem;
    private final double[][] costs;
    private final boolean closed;
    private final Integer start;
    private final Integer end;
    private final Map<List<Integer>, Double> routes = new HashMap<>();

    BruteForce(GtspProblem problem, double[][] distances) {
        this.problem = problem;
        costs = new double[distances.length][];
        for (int from = 0; from < costs.length; from++) {
            costs[from] = distances[from].clone();
        }
        problem.getForbiddenArcs().forEach(arc -> costs[arc.getFrom()][arc.getTo()] = Problems.FORBIDDEN);
        closed = problem.getShape() == TourShape.CLOSED_TOUR;
        start = problem.getStart().orElse(null);
        end = problem.getEnd().orElse(null);
        extend(
                start == null ? List.of() : List.of(start),
                problem.getClusters().stream()
                        .filter(cluster -> cluster.stream().noneMatch(this::terminal))
                        .toList());
    }

    private boolean terminal(Integer vertex) {
        return vertex.equals(start) || vertex.equals(end);
    }

    private void extend(List<Integer> stops, List<List<Integer>> pending) {
        if (pending.isEmpty()) {
            List<Integer> route = new ArrayList<>(end == null ? stops : append(stops, end));
            if (closed && route.size() > 1 && route.get(0).equals(route.get(route.size() - 1))) {
                route.remove(route.size() - 1);
            }
            routes.put(
                    route,
                    IntStream.range(0, route.size())
                            .mapToDouble(at -> leg(route, at))
                            .sum());
        }
        for (int chosen = 0; chosen < pending.size(); chosen++) {
            List<List<Integer>> others = new ArrayList<>(pending);
            for (Integer vertex : others.remove(chosen)) {
                extend(append(stops, vertex), others);
            }
        }
    }

    private static List<Integer> append(List<Integer> stops, Integer vertex) {
        List<Integer> longer = new ArrayList<>(stops);
        if (stops.isEmpty() || !stops.get(stops.size() - 1).equals(vertex)) {
            longer.add(vertex);
        }
        return longer;
    }

    private double leg(List<Integer> route, int position) {
        boolean last = position == route.size() - 1;
        return last && (!closed || position == 0) ? 0 : costs[route.get(position)][route.get(last ? 0 : position + 1)];
    }

    /** Infinite if there is no route. */
    double optimum() {
        return routes.values().stream().mapToDouble(cost -> cost).min().orElseThrow();
    }

    /** The cost of a list of stops that begins at the start; infinite if it is not a route. */
    double cost(List<Integer> stops) {
        return routes.getOrDefault(stops, Problems.FORBIDDEN);
    }

    /** Every route that uses no forbidden arc. */
    List<List<Integer>> routes() {
        return routes.keySet().stream()
                .filter(route -> cost(route) < Problems.FORBIDDEN)
                .toList();
    }

    void assertSound(CheckedSolution checked) {
        TourSolution tour = checked.solution().getTour().orElseThrow();
        List<Integer> vertices = tour.getVertices();
        assertThat(checked.cost()).as("cost of %s", vertices).isFinite().isCloseTo(cost(vertices), within(1e-9));
        assertThat(tour.getStops()).extracting(TourStop::getVertex).isEqualTo(vertices);
        List<Integer> served = new ArrayList<>();
        for (int position = 0; position < vertices.size(); position++) {
            TourStop stop = tour.getStops().get(position);
            assertThat(stop.getLegCost()).isCloseTo(leg(vertices, position), within(1e-9));
            assertThat(stop.getClusters())
                    .allMatch(cluster -> problem.getClusters().get(cluster).contains(stop.getVertex()));
            assertThat(terminal(stop.getVertex()) || !stop.getClusters().isEmpty())
                    .as("stop %d has work", position)
                    .isTrue();
            served.addAll(stop.getClusters());
        }
        assertThat(served).doesNotHaveDuplicates().hasSameSizeAs(problem.getClusters());
    }
}
