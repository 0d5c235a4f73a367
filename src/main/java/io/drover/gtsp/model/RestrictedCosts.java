package io.drover.gtsp.model;

import io.drover.gtsp.Costs;
import io.drover.gtsp.Proximity;

/**
 * Other costs, with some arcs forbidden.
 *
 * @param mirrored whether the filter treats every arc as it does its reverse
 */
public record RestrictedCosts(Costs costs, ArcFilter filter, boolean mirrored) implements Costs {
    @Override
    public int vertexCount() {
        return costs.vertexCount();
    }

    @Override
    public double cost(int from, int to) {
        return filter.keeps(from, to) ? costs.cost(from, to) : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean symmetric() {
        return costs.symmetric() && mirrored;
    }

    @Override
    public boolean expensive() {
        return costs.expensive();
    }

    @Override
    public double lowerBound(int from, int to) {
        return filter.keeps(from, to) ? costs.lowerBound(from, to) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Proximity proximity() {
        Proximity unrestricted = costs.proximity();
        return (vertex, outgoing, count, wanted) -> unrestricted.nearest(
                vertex,
                outgoing,
                count,
                other -> wanted.test(other) && (outgoing ? filter.keeps(vertex, other) : filter.keeps(other, vertex)));
    }
}
