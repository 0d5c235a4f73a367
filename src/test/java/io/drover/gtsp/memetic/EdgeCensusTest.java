package io.drover.gtsp.memetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.drover.gtsp.Instances;
import io.drover.gtsp.Instances.Kind;
import io.drover.gtsp.Prepared;
import io.drover.gtsp.model.ClusterSet;
import io.drover.gtsp.model.Landscape;
import io.drover.gtsp.model.Solution;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EdgeCensusTest {
    private final Landscape landscape = Prepared.landscape(Instances.random(Kind.SYMMETRIC, 5, 1, 1));
    private final Solution ring = Solution.of(landscape.problem(), new int[] {0, 1, 2, 3, 4});
    private final Solution twisted = Solution.of(landscape.problem(), new int[] {0, 2, 1, 3, 4});

    @Test
    void copyingAnotherMemberLosesEntropyAndPartingAgainRegainsIt() {
        EdgeCensus census = new EdgeCensus(landscape, new Solution[] {ring, twisted});
        ClusterSet everywhere = new ClusterSet(5);
        IntStream.range(0, 5).forEach(everywhere::add);

        // Four edges are each in half of the population.
        assertThat(census.loss(links(twisted), links(ring), everywhere)).isCloseTo(2 * Math.log(2), within(1e-12));
        census.apply(census.difference(links(twisted), links(ring)));
        assertThat(census.loss(links(ring), links(twisted), everywhere)).isCloseTo(-2 * Math.log(2), within(1e-12));
    }

    private Links links(Solution solution) {
        Links links = new Links(landscape.problem());
        links.load(solution);
        return links;
    }
}
