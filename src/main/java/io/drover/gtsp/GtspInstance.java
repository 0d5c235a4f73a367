package io.drover.gtsp;

import java.util.Arrays;

/** Disjoint, non-empty clusters of vertices, and the costs between them. A vertex in no cluster is never visited. */
public final class GtspInstance {
    /** The cluster of a vertex that is in none. */
    public static final int NO_CLUSTER = -1;

    private final int[][] clusters;
    private final int[] clusterOf;
    private final Costs costs;

    /** Checks and copies the clusters. */
    public GtspInstance(int[][] clusters, Costs costs) {
        if (clusters.length == 0) {
            throw new IllegalArgumentException("There are no clusters; give at least one.");
        }
        this.clusters = Arrays.stream(clusters).map(int[]::clone).toArray(int[][]::new);
        this.costs = costs;
        this.clusterOf = new int[costs.vertexCount()];
        Arrays.fill(clusterOf, NO_CLUSTER);
        for (int cluster = 0; cluster < clusters.length; cluster++) {
            if (clusters[cluster].length == 0) {
                throw new IllegalArgumentException("Cluster " + cluster + " is empty; give it a vertex or remove it.");
            }
            for (int vertex : clusters[cluster]) {
                requireVertex(vertex, "Cluster " + cluster);
                if (clusterOf[vertex] != NO_CLUSTER) {
                    throw new IllegalArgumentException("Vertex " + vertex + " is in cluster " + clusterOf[vertex]
                            + " and again in cluster " + cluster + "; give each cluster a copy of its own.");
                }
                clusterOf[vertex] = cluster;
            }
        }
    }

    public Costs costs() {
        return costs;
    }

    public int clusterCount() {
        return clusters.length;
    }

    /** The vertices that are in a cluster. */
    int clusteredVertexCount() {
        int count = 0;
        for (int[] cluster : clusters) {
            count += cluster.length;
        }
        return count;
    }

    /** A copy of the cluster's vertices. */
    public int[] cluster(int cluster) {
        return clusters[cluster].clone();
    }

    /** The vertex's cluster, or {@link #NO_CLUSTER}. */
    public int clusterOf(int vertex) {
        return clusterOf[vertex];
    }

    /** Throws, saying what is wrong, unless the tour visits every cluster exactly once. Arcs are not looked at. */
    public void requireVisitsEveryCluster(Tour tour) {
        if (tour.size() != clusters.length) {
            throw new IllegalArgumentException("The tour has " + tour.size() + " stops; give one for each of the "
                    + clusters.length + " clusters.");
        }
        boolean[] visited = new boolean[clusters.length];
        for (int vertex : tour.vertices()) {
            requireVertex(vertex, "The tour");
            int cluster = clusterOf[vertex];
            if (cluster == NO_CLUSTER || visited[cluster]) {
                throw new IllegalArgumentException(
                        "Vertex " + vertex + " of the tour serves no new cluster; give one vertex of each.");
            }
            visited[cluster] = true;
        }
    }

    private void requireVertex(int vertex, String holder) {
        if (vertex < 0 || vertex >= clusterOf.length) {
            throw new IllegalArgumentException(
                    holder + " has vertex " + vertex + "; vertices run from 0 to " + (clusterOf.length - 1) + ".");
        }
    }
}
