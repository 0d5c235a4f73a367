package io.drover.job.routing;

import io.drover.contract.Graph;
import io.drover.gtsp.graph.SparseGraph;
import java.util.List;

/** A request's graph in the form that is searched. */
public final class Graphs {
    private Graphs() {}

    /** Converts a graph that has no fault. */
    public static SparseGraph convert(Graph graph) {
        SparseGraph.Builder builder = SparseGraph.withNodes(graph.getNodeCount());
        List<Boolean> twoWay = graph.getTwoWay();
        for (int edge = 0; edge < graph.getFrom().size(); edge++) {
            int from = graph.getFrom().get(edge);
            int to = graph.getTo().get(edge);
            if (!twoWay.isEmpty() && twoWay.get(edge)) {
                builder.twoWay(from, to, graph.getCosts().get(edge));
            } else {
                builder.oneWay(from, to, graph.getCosts().get(edge));
            }
        }
        return builder.build();
    }
}
