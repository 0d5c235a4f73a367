package io.drover.gtsp;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Makes a GTSP of a TSP, by the procedure of Fischetti, Salazar and Toth that GTSPLIB's instances come from. */
public final class Clustering {
    private static final int VERTICES_PER_CLUSTER = 5;

    private Clustering() {}

    /** GTSPLIB's number of clusters: a fifth of the vertices, rounded up. */
    public static int usualCount(int vertexCount) {
        return (vertexCount + VERTICES_PER_CLUSTER - 1) / VERTICES_PER_CLUSTER;
    }

    /**
     * Picks centres that are far apart, and gives every vertex to the nearest. The first centre is the vertex farthest
     * from vertex 0, and each next one the farthest from all centres so far. Ties go to the earlier vertex or centre.
     * Under asymmetric costs a distance is that of the way to the centre, as it is in GTSPLIB.
     *
     * @return the clusters in the order of their centres, each with its vertices in rising order
     */
    public static int[][] of(Costs costs, int clusterCount) {
        int count = costs.vertexCount();
        if (clusterCount < 1 || clusterCount > count) {
            throw new IllegalArgumentException(
                    "There cannot be " + clusterCount + " clusters; give from 1 to the " + count + " vertices.");
        }
        double[] distances = new double[count];
        Arrays.setAll(distances, vertex -> vertex == 0 ? Double.NEGATIVE_INFINITY : costs.cost(vertex, 0));
        int centre = farthest(distances);
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        int[] clusterOf = new int[count];
        for (int cluster = 0; cluster < clusterCount; cluster++) {
            for (int vertex = 0; vertex < count; vertex++) {
                double distance = vertex == centre ? Double.NEGATIVE_INFINITY : costs.cost(vertex, centre);
                if (distance < distances[vertex]) {
                    distances[vertex] = distance;
                    clusterOf[vertex] = cluster;
                }
            }
            centre = farthest(distances);
        }
        int[] sizes = new int[clusterCount];
        IntStream.of(clusterOf).forEach(cluster -> sizes[cluster]++);
        int[][] clusters = IntStream.of(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int vertex = count - 1; vertex >= 0; vertex--) {
            clusters[clusterOf[vertex]][--sizes[clusterOf[vertex]]] = vertex;
        }
        return clusters;
    }

    private static int farthest(double[] distances) {
        int farthest = 0;
        for (int vertex = 1; vertex < distances.length; vertex++) {
            farthest = distances[vertex] > distances[farthest] ? vertex : farthest;
        }
        return farthest;
    }
}
