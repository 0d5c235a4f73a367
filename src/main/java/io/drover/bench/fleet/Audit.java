package io.drover.bench.fleet;

import io.drover.client.Connection;
import io.drover.client.Records;
import io.drover.contract.Solution;
import io.drover.contract.SolveProgress;
import io.drover.contract.SolveRequest;
import io.drover.contract.SolveResult;
import io.drover.contract.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.avro.message.MessageDecoder;

/**
 * What the topics say became of a load. It trusts no worker: it decodes with Avro's own decoders, and checks and prices
 * every solution with arithmetic of its own.
 *
 * @param unanswered records sent that have no result
 * @param wrong results and progress events whose solution or cost is not right, and results of the wrong kind
 * @param wronglyDeadLettered decodable requests on the dead-letter topic
 * @param missingDeadLetters undecodable records that are not on it
 * @param repeats results beyond the first of each record
 */
record Audit(
        int sent,
        long unanswered,
        long wrong,
        long wronglyDeadLettered,
        long missingDeadLetters,
        long repeats,
        long resumed,
        int progressEvents) {

    /** The records of a run, by job id. */
    record Load(Map<String, SolveRequest> good, Set<String> invalid, Set<String> undecodable) {
        int size() {
            return good.size() + invalid.size() + undecodable.size();
        }
    }

    static Audit of(Connection connection, Load load) {
        return of(
                load,
                decoded(connection, connection.topics().results(), SolveResult.getDecoder()),
                decoded(connection, connection.topics().progress(), SolveProgress.getDecoder()),
                TopicScan.all(connection, connection.topics().deadLetter()).stream()
                        .map(record -> Records.text(record.key()))
                        .collect(Collectors.toSet()));
    }

    static Audit of(Load load, List<SolveResult> results, List<SolveProgress> progress, Set<String> deadLetters) {
        long answered = results.stream().map(SolveResult::getJobId).distinct().count();
        long wrongResults =
                results.stream().filter(result -> !isRight(load, result)).count();
        long wrongProgress = progress.stream()
                .filter(event ->
                        !costOf(load, event.getJobId(), event.getSolution()).equals(Optional.of(event.getCost())))
                .count();
        return new Audit(
                load.size(),
                load.size() - answered,
                wrongResults + wrongProgress,
                deadLetters.stream()
                        .filter(id -> !load.undecodable().contains(id))
                        .count(),
                load.undecodable().stream()
                        .filter(id -> !deadLetters.contains(id))
                        .count(),
                results.size() - answered,
                results.stream().filter(result -> result.getAttempt() > 1).count(),
                progress.size());
    }

    boolean passed() {
        return unanswered == 0
                && wrong == 0
                && wronglyDeadLettered == 0
                && missingDeadLetters == 0
                && repeats * 100 < sent;
    }

    private static boolean isRight(Load load, SolveResult result) {
        if (!load.good().containsKey(result.getJobId())) {
            return result.getStatus() == Status.INVALID;
        }
        return result.getCost().isPresent()
                && result.getSolution()
                        .flatMap(solution -> costOf(load, result.getJobId(), solution))
                        .equals(result.getCost());
    }

    /** Empty unless it is a solution. The loads' costs are whole numbers, so their sums are exact. */
    private static Optional<Double> costOf(Load load, String jobId, Solution solution) {
        Optional<SolveRequest> request = Optional.ofNullable(load.good().get(jobId));
        return request.flatMap(SolveRequest::getGtsp)
                .flatMap(problem -> solution.getTour()
                        .flatMap(tour ->
                                tourCost(problem.getPoints().orElseThrow().getCoordinates(), tour.getVertices())))
                .or(() -> request.flatMap(SolveRequest::getAssignment)
                        .flatMap(problem -> solution.getAssignment()
                                .flatMap(chosen -> tuplesCost(
                                        problem.getSizes().get(0),
                                        problem.getDense().orElseThrow(),
                                        chosen.getTuples()))));
    }

    private static Optional<Double> tourCost(List<List<Double>> points, List<Integer> tour) {
        List<Integer> clusters = tour.stream()
                .map(vertex -> Math.floorDiv(vertex, Loads.CLUSTER_SIZE))
                .toList();
        if (!isPermutation(clusters, points.size() / Loads.CLUSTER_SIZE)) {
            return Optional.empty();
        }
        double cost = 0;
        for (int stop = 0; stop < tour.size(); stop++) {
            List<Double> from = points.get(tour.get(stop));
            List<Double> to = points.get(tour.get((stop + 1) % tour.size()));
            cost += Math.abs(from.get(0) - to.get(0)) + Math.abs(from.get(1) - to.get(1));
        }
        return Optional.of(cost);
    }

    private static Optional<Double> tuplesCost(int size, List<Double> weights, List<List<Integer>> tuples) {
        boolean valid = IntStream.range(0, 3)
                .allMatch(dimension -> isPermutation(
                        tuples.stream().map(tuple -> tuple.get(dimension)).toList(), size));
        return valid
                ? Optional.of(tuples.stream()
                        .mapToDouble(tuple -> weights.get((tuple.get(0) * size + tuple.get(1)) * size + tuple.get(2)))
                        .sum())
                : Optional.empty();
    }

    private static boolean isPermutation(List<Integer> values, int size) {
        return values.stream()
                .sorted()
                .toList()
                .equals(IntStream.range(0, size).boxed().toList());
    }

    private static <T> List<T> decoded(Connection connection, String topic, MessageDecoder<T> decoder) {
        return TopicScan.all(connection, topic).stream()
                .map(record -> {
                    try {
                        return decoder.decode(record.value());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .toList();
    }
}
