package io.drover.gtsp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One vertex of each cluster in visiting order, numbered as in the instance. The first is not repeated. Immutable. */
public final class Tour {
    private final int[] vertices;

    public Tour(int... vertices) {
        this.vertices = vertices.clone();
    }

    public int size() {
        return vertices.length;
    }

    public int vertex(int position) {
        return vertices[position];
    }

    /** A copy of the vertices. */
    public int[] vertices() {
        return vertices.clone();
    }

    /** The sum of the arcs, the one back to the start included. A single stop costs 0. */
    public double cost(Costs costs) {
        double total = 0;
        for (int position = 0; vertices.length > 1 && position < vertices.length; position++) {
            total += costs.cost(vertices[position], vertices[(position + 1) % vertices.length]);
        }
        return total;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tour tour && Arrays.equals(vertices, tour.vertices);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(vertices);
    }

    @Override
    public String toString() {
        return Arrays.toString(vertices);
    }
}
