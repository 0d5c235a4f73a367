package io.drover.gtsp.model;

/** A set of clusters that lists its members in order of arrival and empties at the cost of their number. */
public final class ClusterSet {
    private final boolean[] present;
    private final int[] members;
    private int size;

    public ClusterSet(int clusterCount) {
        present = new boolean[clusterCount];
        members = new int[clusterCount];
    }

    /** Returns whether the cluster is new to the set. */
    public boolean add(int cluster) {
        if (present[cluster]) {
            return false;
        }
        present[cluster] = true;
        members[size++] = cluster;
        return true;
    }

    public boolean contains(int cluster) {
        return present[cluster];
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return members[index];
    }

    public void clear() {
        while (size > 0) {
            present[members[--size]] = false;
        }
    }
}
