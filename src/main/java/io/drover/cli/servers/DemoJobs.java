package io.drover.cli.servers;

import io.drover.contract.AssignmentProblem;
import io.drover.contract.GtspProblem;
import io.drover.contract.PairwiseWeights;
import io.drover.contract.SolveRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The two jobs of the demo, made from a fixed seed. */
final class DemoJobs {
    private static final int AISLES = 24;
    private static final int BAYS = 40;
    private static final int AISLE_PITCH = 4;
    private static final int ITEMS = 120;
    private static final int BINS_PER_ITEM = 3;
    private static final int DRIVERS = 30;

    private record Bin(int aisle, int bay) {
        /** A picker changes aisle at the front or at the back of the racks, whichever is nearer. */
        double metresTo(Bin other) {
            int along = aisle == other.aisle
                    ? Math.abs(bay - other.bay)
                    : Math.min(bay + other.bay, 2 * (BAYS + 1) - bay - other.bay);
            return along + AISLE_PITCH * Math.abs(aisle - other.aisle);
        }

        String label() {
            return bay == 0 ? "packing" : (char) ('A' + aisle) + String.valueOf(bay);
        }
    }

    private DemoJobs() {}

    static List<SolveRequest> all() {
        return List.of(
                job("warehouse-pick").setGtsp(pick()).build(),
                job("van-roster").setAssignment(roster()).build());
    }

    private static SolveRequest.Builder job(String id) {
        return SolveRequest.newBuilder().setJobId(id).setTimeLimitMillis(3000).setProgressIntervalMillis(50L);
    }

    /** An order whose items are each stocked in several bins, picked from and to the packing station. */
    private static GtspProblem pick() {
        List<Bin> shelves = new ArrayList<>(IntStream.range(0, AISLES * BAYS)
                .mapToObj(index -> new Bin(index / BAYS, 1 + index % BAYS))
                .toList());
        Collections.shuffle(shelves, new Random(1));
        List<Bin> bins = new ArrayList<>(shelves.subList(0, ITEMS * BINS_PER_ITEM));
        bins.add(new Bin(0, 0));
        return GtspProblem.newBuilder()
                .setClusters(IntStream.range(0, ITEMS)
                        .mapToObj(item -> IntStream.range(item * BINS_PER_ITEM, (item + 1) * BINS_PER_ITEM)
                                .boxed()
                                .toList())
                        .toList())
                .setMatrix(bins.stream()
                        .map(from -> bins.stream().map(from::metresTo).toList())
                        .toList())
                .setStart(bins.size() - 1)
                .setVertexLabels(bins.stream().map(Bin::label).toList())
                .build();
    }

    /** Each driver gets a van and a round; every pairing has a cost. */
    private static AssignmentProblem roster() {
        Random random = new Random(1);
        List<List<List<Double>>> costs = Stream.generate(() -> Stream.generate(() -> random.ints(DRIVERS, 1, 101)
                                .asDoubleStream()
                                .boxed()
                                .toList())
                        .limit(DRIVERS)
                        .toList())
                .limit(3)
                .toList();
        return AssignmentProblem.newBuilder()
                .setSizes(Collections.nCopies(3, DRIVERS))
                .setPairwise(PairwiseWeights.newBuilder().setMatrices(costs).build())
                .setLabels(Stream.of("driver", "van", "round")
                        .map(kind -> IntStream.rangeClosed(1, DRIVERS)
                                .mapToObj(number -> kind + " " + number)
                                .toList())
                        .toList())
                .build();
    }
}
