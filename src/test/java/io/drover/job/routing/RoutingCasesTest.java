package io.drover.job.routing;

import static io.drover.job.routing.Problems.FORBIDDEN;
import static io.drover.job.routing.Problems.of;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.drover.contract.Arc;
import io.drover.contract.GtspProblem;
import io.drover.contract.PointMetric;
import io.drover.contract.TourShape;
import io.drover.contract.TourStop;
import io.drover.gtsp.PointCosts;
import io.drover.gtsp.Tour;
import io.drover.job.AlgorithmChoice;
import io.drover.job.Task;
import io.drover.search.Stop;
import io.drover.search.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs of the kinds that break routing software. */
class RoutingCasesTest {
    private static GtspProblem.Builder grid(double scale) {
        return Problems.points(
                PointMetric.EUCLIDEAN,
                IntStream.range(0, 9)
                        .mapToObj(cell -> of(cell % 3 * scale, cell / 3 * scale))
                        .toArray(double[][]::new));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.001, 1e9})
    void aGridHasTheSameOptimumAtEveryScale(double scale) {
        Answer answer = Answer.to(grid(scale));

        assertThat(answer.cost()).isCloseTo((8 + Math.sqrt(2)) * scale, withinPercentage(1e-10));
        assertThat(Answer.evaluate(grid(1).build(), answer.tour().getVertices()).cost())
                .isCloseTo(8 + Math.sqrt(2), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 2", "3, 4", "4, 20"})
    void aFewClustersAreProvenOptimal(int count, double cost) {
        Answer answer = Answer.to(Problems.line(Arrays.copyOf(of(0, 1, 2, 10), count)));

        assertThat(answer.outcome().verdict()).isEqualTo(Verdict.OPTIMAL);
        assertThat(answer.outcome().stop()).isEqualTo(Stop.PROVEN);
        assertThat(answer.cost()).isEqualTo(cost);
    }

    @ParameterizedTest
    @CsvSource({"CLOSED_TOUR, 14", "OPEN_PATH, 7"})
    void coincidentPointsAreJoinedAtNoCost(TourShape shape, double cost) {
        GtspProblem problem = Problems.line(IntStream.range(0, 300)
                        .mapToDouble(point -> point % 2 * 7)
                        .toArray())
                .setShape(shape)
                .build();

        Answer answer = Answer.to(problem, Answer.AMPLE.withTargetCost(cost), null);

        assertThat(answer.cost()).isEqualTo(cost);
        assertThat(answer.tour().getVertices()).hasSize(300);
    }

    @Test
    void anArcOfCostZeroIsAnArc() {
        Answer onMatrix = Answer.to(Problems.matrix(of(0, 0, FORBIDDEN), of(FORBIDDEN, 0, 0), of(0, FORBIDDEN, 0)));
        Answer onGraph = Answer.to(Problems.graph(3, of(0, 1, 0), of(1, 2, 0), of(2, 0, 0)));

        assertThat(onMatrix.cost()).isZero();
        assertThat(onGraph.cost()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"CLOSED_TOUR,,,20", "OPEN_PATH,,,10", "OPEN_PATH,1,,11", "OPEN_PATH,,1,11", "OPEN_PATH,1,2,19"})
    void pointsOnALine(TourShape shape, Integer start, Integer end, double cost) {
        Answer answer = Answer.to(
                Problems.line(0, 1, 2, 10).setShape(shape).setStart(start).setEnd(end));

        assertThat(answer.cost()).isEqualTo(cost);
        assertThat(answer.tour().getVertices()).containsExactlyInAnyOrder(0, 1, 2, 3);
    }

    @Test
    void aDepotInNoClusterComesFirstAndServesNothing() {
        Answer answer = Answer.to(
                Problems.line(0, 1, 2, 10).setClusters(Problems.singletons(3)).setStart(3));

        assertThat(answer.cost()).isEqualTo(20);
        assertThat(answer.tour().getStops().get(0).getVertex()).isEqualTo(3);
        assertThat(answer.tour().getStops().get(0).getClusters()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Integer.MAX_VALUE, 1e15})
    void hugeArcsBesideSmallOnesAddUpExactly(double huge) {
        GtspProblem.Builder problem = Problems.matrix(
                of(0, 1, huge, huge + 1), of(2, 0, huge, huge), of(huge, huge, 0, 3), of(huge, huge + 1, 5, 0));

        assertThat(Answer.to(problem).cost()).isEqualTo(2 * huge + 4);
        assertThat(Answer.to(problem.setShape(TourShape.OPEN_PATH)).cost()).isEqualTo(huge + 4);
    }

    @Test
    void aClusterThatCannotBeReachedIsNamed() {
        List<String> labels = List.of("nuts", "bolts", "washers");
        List<GtspProblem.Builder> problems = List.of(
                Problems.matrix(of(0, FORBIDDEN, 1), of(1, 0, 1), of(1, FORBIDDEN, 0)),
                Problems.line(0, 1, 2).setForbiddenArcs(List.of(new Arc(0, 1), new Arc(2, 1))),
                Problems.graph(3, of(0, 2, 1, 1), of(1, 0, 1)),
                Problems.graph(3, of(0, 2, 1, 1), of(1, 0, 1))
                        .setShape(TourShape.OPEN_PATH)
                        .setStart(0),
                Problems.graph(3, of(0, 2, 1, 1)).setShape(TourShape.OPEN_PATH));

        assertThat(problems).allSatisfy(problem -> {
            Answer answer = Answer.to(problem.setClusterLabels(labels));
            assertThat(answer.outcome().verdict()).isEqualTo(Verdict.INFEASIBLE);
            assertThat(answer.outcome().infeasibility().orElseThrow()).contains("cluster 1 (\"bolts\")");
            assertThat(answer.improvements()).isEmpty();
        });
    }

    @Test
    void twoItemsInOneBinTakeOneStop() {
        Answer answer = Answer.to(Problems.line(0, 4, 9, -3)
                .setClusters(List.of(List.of(1, 3), List.of(1, 2)))
                .setStart(0)
                .setVertexLabels(List.of("dock", "A1", "A2", "B1"))
                .setClusterLabels(List.of("nuts", "bolts")));

        assertThat(answer.tour().getStops())
                .extracting(stop -> stop.getLabel().orElseThrow(), TourStop::getClusterLabels, TourStop::getLegCost)
                .containsExactly(tuple("dock", List.of(), 4.0), tuple("A1", List.of("nuts", "bolts"), 4.0));
    }

    @Test
    void manyItemsInAFewBinsAreProvenOptimal() {
        List<List<Integer>> items =
                IntStream.range(0, 600).mapToObj(item -> List.of(item % 3)).toList();

        Answer answer =
                Answer.to(Problems.matrix(of(0, 3, 4), of(3, 0, 5), of(4, 5, 0)).setClusters(items));

        assertThat(answer.outcome().verdict()).isEqualTo(Verdict.OPTIMAL);
        assertThat(answer.tour().getStops())
                .hasSize(3)
                .allMatch(stop -> stop.getClusters().size() == 200);
    }

    @Test
    void aSharedVertexIsStoppedAtAgainIfNothingElseAvoidsAForbiddenArc() {
        Answer answer = Answer.to(Problems.line(0, 1, 2)
                .setClusters(List.of(List.of(1), List.of(1), List.of(2)))
                .setStart(0)
                .setForbiddenArcs(List.of(new Arc(0, 2), new Arc(2, 0))));

        assertThat(answer.tour().getVertices()).containsExactly(0, 1, 2, 1);
    }

    @Test
    void latitudeAndLongitudeGiveMetres() {
        double degree = 6_371_008.8 * Math.PI / 180;
        Answer acrossTheDateLine = Answer.to(Problems.points(PointMetric.HAVERSINE, of(179.5, 0), of(-179.5, 0)));
        Answer overThePole = Answer.to(Problems.points(PointMetric.HAVERSINE, of(0, 80), of(180, 80)));

        assertThat(acrossTheDateLine.cost()).isCloseTo(2 * degree, within(1e-3));
        assertThat(overThePole.cost()).isCloseTo(2 * 20 * degree, within(1e-3));
    }

    @Test
    void aGraphGivesItsNodesOnlyOnRequest() {
        GtspProblem.Builder ring = Problems.graph(4, of(0, 1, 1), of(1, 2, 2), of(2, 3, 3), of(3, 0, 4))
                .setClusters(List.of(List.of(1)))
                .setStart(3);

        assertThat(Answer.to(ring).tour().getRoute()).isEmpty();
        assertThat(Answer.to(ring.setIncludeRoute(true)).tour().getRoute()).containsExactly(3, 0, 1, 2, 3);
    }

    @Test
    void aPlainProblemKeepsItsOwnCosts() {
        assertThat(RoutingTask.plainInstance(grid(1).build()).costs()).isInstanceOf(PointCosts.class);
        assertThatThrownBy(() -> RoutingTask.plainInstance(grid(1).setStart(0).build()))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aSolversMistakeDoesNotPassTheCheck() {
        Task<?> task = RoutingTask.of(Problems.line(0, 1, 2).build(), AlgorithmChoice.DEFAULT);

        assertThatThrownBy(() -> ((RoutingTask) task).check(new Tour(0, 2)))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("cluster 1");
    }
}
