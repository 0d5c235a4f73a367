package io.drover.gtsp.route;

import io.drover.gtsp.Costs;
import io.drover.gtsp.Proximity;

/** Other costs, with some arcs forbidden. */
record RestrictedCosts(Costs costs, ForbiddenArcs forbidden) implements Costs {
    @Override
    public int vertexCount() {
        return costs.vertexCount();
    }

    @Override
    public double cost(int from, int to) {
        return forbidden.contains(from, to) ? Double.POSITIVE_INFINITY : costs.cost(from, to);
    }

    @Override
    public boolean symmetric() {
        return costs.symmetric() && forbidden.symmetric();
    }

    @Override
    public boolean expensive() {
        return costs.expensive();
    }

    @Override
    public double lowerBound(int from, int to) {
        return forbidden.contains(from, to) ? Double.POSITIVE_INFINITY : costs.lowerBound(from, to);
    }

    @Override
    public Proximity proximity() {
        Proximity unrestricted = costs.proximity();
        return (vertex, outgoing, count, wanted) -> unrestricted.nearest(
                vertex,
                outgoing,
                count,
                other -> wanted.test(other)
                        && !(outgoing ? forbidden.contains(vertex, other) : forbidden.contains(other, vertex)));
    }
}
