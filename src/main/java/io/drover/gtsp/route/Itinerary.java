package io.drover.gtsp.route;

import static io.drover.gtsp.route.RouteProblem.FREE;

import io.drover.gtsp.Costs;
import io.drover.gtsp.Tour;

/** A route that has been checked and priced: its stops, the clusters that each serves and the cost of each leg. */
public final class Itinerary {
    private final int[] stops;
    private final int[][] served;
    private final double[] legCosts;

    private Itinerary(int size) {
        stops = new int[size];
        served = new int[size][];
        legCosts = new double[size];
    }

    /**
     * Checks and prices a list of stops. A closed tour is turned so that it begins at the problem's start.
     *
     * @throws BrokenRouteException if the list is not a route of the problem
     */
    public static Itinerary of(RouteProblem problem, Costs costs, Tour route) {
        int[] given = route.vertices();
        requireStops(problem, given);
        int first = findStart(problem, given);
        int[][] served = ServicePlan.assign(problem, given, first);
        Costs allowed = problem.restrict(costs);
        Itinerary itinerary = new Itinerary(given.length);
        for (int place = 0; place < given.length; place++) {
            int position = (first + place) % given.length;
            itinerary.stops[place] = given[position];
            itinerary.served[place] = served[position];
            if (place + 1 < given.length || (problem.closed() && given.length > 1)) {
                itinerary.legCosts[place] = priceLeg(allowed, given, position);
            }
        }
        return itinerary;
    }

    private static void requireStops(RouteProblem problem, int[] given) {
        if (given.length == 0) {
            throw new BrokenRouteException("The route has no stops.", "Give a vertex of every cluster.");
        }
        for (int position = 0; position < given.length; position++) {
            int vertex = given[position];
            if (vertex < 0 || vertex >= problem.vertexCount()) {
                throw new BrokenRouteException(
                        position,
                        "There is no vertex " + vertex + ".",
                        "Give one from 0 to " + (problem.vertexCount() - 1) + ".");
            }
            if (position > 0 && vertex == given[position - 1]) {
                throw new BrokenRouteException(
                        position,
                        "Vertex " + vertex + " comes twice in a row.",
                        "List it once: one stop can serve all its clusters.");
            }
        }
        int last = given.length - 1;
        if (problem.closed() && last > 0 && given[last] == given[0]) {
            throw new BrokenRouteException(
                    last, "The tour repeats its first vertex at the end.", "Leave it out: the return is implied.");
        }
        if (problem.end() != FREE && given[last] != problem.end()) {
            throw new BrokenRouteException(
                    last, "The path does not finish at the end.", "Make vertex " + problem.end() + " its last stop.");
        }
    }

    private static int findStart(RouteProblem problem, int[] given) {
        for (int position = 0; position < (problem.closed() ? given.length : 1); position++) {
            if (problem.start() == FREE || given[position] == problem.start()) {
                return position;
            }
        }
        throw new BrokenRouteException(
                0, "The route does not begin at the start.", "Make vertex " + problem.start() + " its first stop.");
    }

    private static double priceLeg(Costs allowed, int[] given, int position) {
        int next = given[(position + 1) % given.length];
        double cost = allowed.cost(given[position], next);
        if (cost == Double.POSITIVE_INFINITY) {
            throw new BrokenRouteException(
                    position,
                    "The leg from vertex " + given[position] + " to vertex " + next + " is forbidden or impassable.",
                    "Order the stops so that every leg is allowed.");
        }
        return cost;
    }

    /** The stops in order, from the start. */
    public Tour route() {
        return new Tour(stops);
    }

    /** The clusters served at the stop in this position, in ascending order. */
    public int[] served(int position) {
        return served[position].clone();
    }

    /** The cost of going on from the stop in this position: back to the first from the last, or 0 on a path. */
    public double legCost(int position) {
        return legCosts[position];
    }

    /** The legs, added in order. */
    public double cost() {
        double total = 0;
        for (double leg : legCosts) {
            total += leg;
        }
        return total;
    }
}
