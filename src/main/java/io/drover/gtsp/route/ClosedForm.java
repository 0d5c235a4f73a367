package io.drover.gtsp.route;

import static io.drover.gtsp.route.RouteProblem.FREE;

import io.drover.gtsp.Costs;
import io.drover.gtsp.GtspInstance;
import io.drover.gtsp.Tour;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A route problem as a closed tour over disjoint clusters of nodes, with the way there and back.
 *
 * <p>A vertex is its own node in the first cluster that holds it, and has a copy in each further one. The ends of the
 * route become gates, each a cluster of one node. A closed tour has its start as its only gate. A path under asymmetric
 * costs has one gate, left as the start and entered as the end. That would spoil symmetric costs, so there a path has
 * three: the start, the end, and a link that joins the two and nothing else. A free start or end costs 0 to anywhere.
 */
final class ClosedForm {
    private static final int LEFT_OUT = -1;

    private final RouteProblem problem;
    private final int[][] nodes;
    private final int[] formClusterOf;

    /** In the order of a tour that goes the route's way: the last gate is the start. */
    private final int[] gates;

    private final int[] leftAs;
    private final int firstGate;
    private final GtspInstance instance;

    /**
     * Builds the instance.
     *
     * @param clusters those that the tour has to visit, at least one
     */
    ClosedForm(RouteProblem problem, Costs allowed, int[] clusters) {
        this.problem = problem;
        int vertexCount = problem.vertexCount();
        int[] vertexOf = new int[vertexCount + problem.memberships().count() + 3];
        Arrays.setAll(vertexOf, node -> node);
        boolean[] taken = new boolean[vertexCount];
        formClusterOf = new int[problem.clusterCount()];
        Arrays.fill(formClusterOf, LEFT_OUT);
        int gateCount = countGates(allowed);
        nodes = new int[clusters.length + gateCount][];
        int nodeCount = vertexCount;
        for (int index = 0; index < clusters.length; index++) {
            formClusterOf[clusters[index]] = index;
            nodes[index] = problem.cluster(clusters[index]).clone();
            for (int member = 0; member < nodes[index].length; member++) {
                int vertex = nodes[index][member];
                if (taken[vertex]) {
                    vertexOf[nodeCount] = vertex;
                    nodes[index][member] = nodeCount++;
                }
                taken[vertex] = true;
            }
        }
        firstGate = nodeCount;
        gates = new int[gateCount];
        for (int gate = 0; gate < gateCount; gate++) {
            gates[gate] = problem.roundTrip() ? problem.start() : nodeCount++;
            nodes[clusters.length + gate] = new int[] {gates[gate]};
        }
        leftAs = Arrays.copyOf(vertexOf, nodeCount);
        int[] enteredAs = leftAs.clone();
        if (!problem.roundTrip()) {
            int[] ends = {problem.end(), ClosedCosts.LINK, problem.start()};
            System.arraycopy(ends, 0, enteredAs, firstGate, gateCount);
            System.arraycopy(ends, ends.length - gateCount, leftAs, firstGate, gateCount);
        }
        instance = new GtspInstance(
                nodes, nodeCount == vertexCount ? allowed : new ClosedCosts(allowed, leftAs, enteredAs, firstGate));
    }

    private int countGates(Costs allowed) {
        if (problem.roundTrip()) {
            return problem.start() == FREE ? 0 : 1;
        }
        boolean free = problem.start() == FREE && problem.end() == FREE;
        return free || !allowed.symmetric() ? 1 : 3;
    }

    GtspInstance instance() {
        return instance;
    }

    int[] gates() {
        return gates;
    }

    /** The mean number of clusters that a vertex is in, among those that are in any. */
    double sharing() {
        long members = Arrays.stream(nodes).mapToLong(cluster -> cluster.length).sum();
        return members / (double) (members - (firstGate - problem.vertexCount()));
    }

    /** The instance's clusters with each copy replaced by its vertex, so that they overlap again. */
    int[][] clustersWithoutCopies() {
        return Arrays.stream(nodes).map(this::withoutCopies).toArray(int[][]::new);
    }

    /** The nodes with each copy replaced by its vertex, which is kept where it first occurs. */
    int[] withoutCopies(int[] someNodes) {
        return Arrays.stream(someNodes)
                .map(node -> node < firstGate ? leftAs[node] : node)
                .distinct()
                .toArray();
    }

    /** The vertices of a finite tour, from the route's start to its end. Copies show as repeats. */
    int[] decode(Tour tour) {
        int size = tour.size();
        int first = 0;
        int step = 1;
        if (gates.length > 0) {
            int position = 0;
            while (tour.vertex(position) != gates[gates.length - 1]) {
                position++;
            }
            boolean reversed = gates.length == 3 && tour.vertex((position + 1) % size) == gates[1];
            step = reversed ? size - 1 : 1;
            first = (position + step) % size;
        }
        int[] stops = new int[size + 2];
        int count = 0;
        if (problem.start() != FREE) {
            stops[count++] = problem.start();
        }
        for (int left = size - gates.length, position = first; left > 0; left--, position = (position + step) % size) {
            stops[count++] = leftAs[tour.vertex(position)];
        }
        if (problem.end() != FREE) {
            stops[count++] = problem.end();
        }
        return Arrays.copyOf(stops, count);
    }

    /** The tour that serves the form's clusters as the itinerary does. A stop that serves none of them is passed by. */
    Tour encode(Itinerary itinerary) {
        IntStream.Builder tour = IntStream.builder();
        Arrays.stream(gates).forEach(tour);
        Tour route = itinerary.route();
        for (int position = 0; position < route.size(); position++) {
            for (int cluster : itinerary.served(position)) {
                if (formClusterOf[cluster] != LEFT_OUT) {
                    for (int node : nodes[formClusterOf[cluster]]) {
                        if (leftAs[node] == route.vertex(position)) {
                            tour.add(node);
                        }
                    }
                }
            }
        }
        return new Tour(tour.build().toArray());
    }
}
