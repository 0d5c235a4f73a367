package io.drover.job.routing;

import static io.drover.job.routing.Problems.FORBIDDEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.drover.contract.GtspProblem;
import io.drover.contract.PointMetric;
import io.drover.contract.TourShape;
import io.drover.contract.TourSolution;
import io.drover.gtsp.GtspAlgorithm;
import io.drover.job.AlgorithmChoice;
import io.drover.job.InvalidRequestException;
import io.drover.search.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Every option, alone and combined, on every kind of costs, against enumeration. */
@PropertyDefaults(tries = 1500, shrinking = ShrinkingMode.OFF)
class RoutingPropertiesTest {
    @Property(seed = "1")
    void matricesThatBreakTheTriangleInequality(@ForAll Random random) {
        double[][] costs = randomMatrix(random);
        solveAndCompare(Problems.withRandomOptions(Problems.matrix(costs), costs.length, random), costs);
    }

    @Property(seed = "2")
    void points(@ForAll Random random) {
        double[][] points = new double[1 + random.nextInt(8)][];
        Arrays.setAll(points, vertex -> Problems.of(random.nextInt(5), random.nextInt(5)));
        boolean rounded = random.nextBoolean();
        double[][] costs = new double[points.length][points.length];
        for (int from = 0; from < points.length; from++) {
            for (int to = 0; to < points.length; to++) {
                double length = Math.hypot(points[from][0] - points[to][0], points[from][1] - points[to][1]);
                costs[from][to] = rounded ? Math.round(length) : length;
            }
        }
        PointMetric metric = rounded ? PointMetric.TSPLIB_EUC_2D : PointMetric.EUCLIDEAN;
        GtspProblem problem = Problems.withRandomOptions(Problems.points(metric, points), points.length, random);

        Answer answer = solveAndCompare(problem, costs);

        if (!rounded
                && problem.getForbiddenArcs().isEmpty()
                && !problem.getStart().equals(problem.getEnd())) {
            assertThat(answer.tour().getVertices()).doesNotHaveDuplicates();
        }
    }

    @Property(seed = "3")
    void graphs(@ForAll Random random) {
        int size = 1 + random.nextInt(9);
        double[][] direct = new double[size][size];
        Arrays.stream(direct).forEach(row -> Arrays.fill(row, FORBIDDEN));
        double[][] edges = new double[random.nextInt(4 * size)][];
        boolean allTwoWay = random.nextInt(3) == 0;
        for (int edge = 0; edge < edges.length; edge++) {
            int from = random.nextInt(size);
            int to = random.nextInt(size);
            double cost = random.nextInt(20) == 0 ? FORBIDDEN : random.nextInt(30) / 10.0;
            boolean twoWay = allTwoWay || random.nextInt(4) == 0;
            edges[edge] = twoWay ? Problems.of(from, to, cost, 1) : Problems.of(from, to, cost);
            direct[from][to] = Math.min(direct[from][to], cost);
            direct[to][from] = Math.min(direct[to][from], twoWay ? cost : FORBIDDEN);
        }
        GtspProblem problem =
                Problems.withRandomOptions(Problems.graph(size, edges).setIncludeRoute(true), size, random);

        Answer answer = solveAndCompare(problem, floydWarshall(direct));

        answer.improvements().forEach(checked -> {
            TourSolution tour = checked.solution().getTour().orElseThrow();
            List<Integer> route = tour.getRoute();
            List<Integer> stops = tour.getVertices();
            double length = 0;
            for (int step = 1; step < route.size(); step++) {
                length += direct[route.get(step - 1)][route.get(step)];
            }
            assertThat(length).isCloseTo(checked.cost(), within(1e-9));
            assertThat(route)
                    .containsSubsequence(stops)
                    .startsWith(stops.get(0))
                    .endsWith(stops.get(problem.getShape() == TourShape.CLOSED_TOUR ? 0 : stops.size() - 1));
        });
    }

    @Property(seed = "4")
    void aWarmStartIsKeptOrBeaten(@ForAll Random random) {
        double[][] costs = randomMatrix(random);
        GtspProblem problem = Problems.withRandomOptions(Problems.matrix(costs), costs.length, random);
        BruteForce truth = new BruteForce(problem, costs);
        if (!truth.routes().isEmpty()) {
            List<Integer> warmStart =
                    truth.routes().get(random.nextInt(truth.routes().size()));
            Answer hurried = Answer.to(problem, Answer.AMPLE.withIterationLimit(0), warmStart);
            Answer finished = Answer.to(problem, Answer.AMPLE, warmStart);

            assertThat(hurried.cost()).isLessThanOrEqualTo(truth.cost(warmStart));
            assertThat(finished.cost()).isEqualTo(truth.optimum());
            finished.improvements().forEach(truth::assertSound);
        }
    }

    @Property(seed = "5")
    void aListOfStopsIsAcceptedExactlyIfItIsARoute(@ForAll Random random) {
        double[][] costs = randomMatrix(random);
        GtspProblem problem = Problems.withRandomOptions(Problems.matrix(costs), costs.length, random);
        BruteForce truth = new BruteForce(problem, costs);
        List<List<Integer>> routes = truth.routes();
        List<Integer> stops =
                new ArrayList<>(routes.isEmpty() ? List.of(0) : routes.get(random.nextInt(routes.size())));
        switch (random.nextInt(5)) {
            case 0 -> stops.add(random.nextInt(stops.size() + 1), random.nextInt(costs.length));
            case 1 -> stops.remove(random.nextInt(stops.size()));
            case 2 -> stops.set(random.nextInt(stops.size()), random.nextInt(costs.length));
            case 3 -> Collections.shuffle(stops, random);
            default -> {}
        }
        List<Integer> turned = new ArrayList<>(stops);
        if (problem.getShape() == TourShape.CLOSED_TOUR && problem.getStart().isPresent()) {
            Collections.rotate(turned, -stops.indexOf(problem.getStart().get()));
        }

        if (truth.cost(turned) < FORBIDDEN) {
            truth.assertSound(Answer.evaluate(problem, stops));
            assertThat(Answer.evaluate(problem, stops).cost()).isEqualTo(truth.cost(turned));
        } else {
            assertThatThrownBy(() -> Answer.evaluate(problem, stops)).isInstanceOf(InvalidRequestException.class);
        }
    }

    @Property(seed = "6")
    void everyAlgorithmGivesSoundRoutesAndMakesNoFalseClaim(@ForAll Random random) {
        double[][] costs = randomMatrix(random);
        GtspProblem problem = Problems.withRandomOptions(Problems.matrix(costs), costs.length, random);
        BruteForce truth = new BruteForce(problem, costs);
        List<String> names = GtspAlgorithm.catalogue().names();
        String reduction = List.of("none", "vertex", "edge", "combined").get(random.nextInt(4));

        Answer answer = Answer.by(
                new AlgorithmChoice(names.get(random.nextInt(names.size())), Map.of("reduction", reduction)), problem);

        answer.improvements().forEach(truth::assertSound);
        switch (answer.outcome().verdict()) {
            case OPTIMAL -> assertThat(answer.cost()).isEqualTo(truth.optimum());
            case FEASIBLE -> assertThat(answer.cost()).isGreaterThanOrEqualTo(truth.optimum());
            case INFEASIBLE -> assertThat(truth.optimum()).isEqualTo(FORBIDDEN);
            case NO_SOLUTION ->
                assertThat(!problem.getForbiddenArcs().isEmpty()
                                || Arrays.stream(costs)
                                        .flatMapToDouble(Arrays::stream)
                                        .anyMatch(Double::isInfinite))
                        .as("a route is missed only where arcs are forbidden: %s", problem)
                        .isTrue();
        }
    }

    private static Answer solveAndCompare(GtspProblem problem, double[][] costs) {
        BruteForce truth = new BruteForce(problem, costs);
        Answer answer = Answer.to(problem, Answer.AMPLE, null);
        answer.improvements().forEach(truth::assertSound);
        if (truth.optimum() == FORBIDDEN) {
            assertThat(answer.outcome().verdict()).as("%s", problem).isEqualTo(Verdict.INFEASIBLE);
        } else {
            assertThat(answer.outcome().verdict()).as("%s", problem).isEqualTo(Verdict.OPTIMAL);
            assertThat(answer.cost()).as("%s", problem).isCloseTo(truth.optimum(), within(1e-9));
            assertThat(answer.outcome().best().orElseThrow().cost()).isCloseTo(answer.cost(), within(1e-9));
        }
        return answer;
    }

    private static double[][] randomMatrix(Random random) {
        int size = 1 + random.nextInt(8);
        boolean symmetric = random.nextBoolean();
        int least = random.nextInt(4) == 0 ? -10 : random.nextInt(40);
        double forbiddenShare = random.nextBoolean() ? 0 : random.nextDouble() * 0.6;
        double[][] costs = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double drawn = random.nextDouble() < forbiddenShare ? FORBIDDEN : least + random.nextInt(30);
                costs[from][to] = symmetric && to < from ? costs[to][from] : drawn;
            }
        }
        return costs;
    }

    private static double[][] floydWarshall(double[][] direct) {
        double[][] shortest = Arrays.stream(direct).map(double[]::clone).toArray(double[][]::new);
        for (int via = 0; via < shortest.length; via++) {
            for (double[] row : shortest) {
                for (int to = 0; to < shortest.length; to++) {
                    row[to] = Math.min(row[to], row[via] + shortest[via][to]);
                }
            }
        }
        return shortest;
    }
}
