package io.drover.assignment.papers;

import io.drover.assignment.construction.Construction;
import io.drover.assignment.local.Arrangement;
import io.drover.assignment.local.LocalSearch;
import io.drover.assignment.local.Neighbourhoods;
import io.drover.assignment.model.DenseModel;
import io.drover.assignment.model.Problem;
import io.drover.search.Option;
import io.drover.search.Options;
import java.util.List;
import java.util.stream.Stream;

/** The algorithm {@code local-search}. The algorithms that repeat a local search take its options too. */
public final class Descent implements Method {
    private static final Option<Construction> START = Option.oneOf(
            "start",
            "greedy, or trivial for over 50 million tuples that are not listed",
            Construction.class,
            "Builds the first solution, unless there is a warm start.");
    private static final Option<Neighbourhoods.Across> ACROSS = Option.oneOf(
            "dimensionwise",
            "sdv",
            Neighbourhoods.Across.class,
            "Reassigns one dimension, up to two, or any set of them by a linear assignment.");
    private static final Option<Neighbourhoods.Within> WITHIN = Option.oneOf(
            "vectorwise",
            "v-opt on dense weights, else none",
            Neighbourhoods.Within.class,
            "Exchanges items among two tuples, three, or a chain of them.");

    public static final List<Option<?>> OPTIONS = List.of(START, ACROSS, WITHIN);

    /** A few pairwise values or factors can stand for more tuples than a time limit allows to look at. */
    private static final double MOST_SCANNED_UNASKED = 5e7;

    private final Options options;

    public Descent(Options options) {
        this.options = options;
        if (options.get(ACROSS) == Neighbourhoods.Across.NONE
                && options.find(WITHIN).orElse(Neighbourhoods.Within.NONE) == Neighbourhoods.Within.NONE) {
            throw options.conflict(ACROSS, "That leaves no search.", "Set vectorwise to 2-opt, 3-opt or v-opt.");
        }
    }

    /** These options and more. */
    static List<Option<?>> optionsWith(Option<?>... more) {
        return Stream.concat(OPTIONS.stream(), Stream.of(more)).toList();
    }

    @Override
    public void run(Trial trial) {
        trial.descend(searches(trial, 1).get(0), start(trial));
    }

    Arrangement start(Trial trial) {
        return trial.start(construction(trial.landscape().problem()));
    }

    private Construction construction(Problem problem) {
        boolean affordable =
                problem.model() instanceof DenseModel || problem.model().combinations() <= MOST_SCANNED_UNASKED;
        return options.find(START).orElse(affordable ? Construction.GREEDY : Construction.TRIVIAL);
    }

    List<LocalSearch> searches(Trial trial, int threads) {
        Neighbourhoods.Within within = options.find(WITHIN)
                .orElse(Neighbourhoods.Within.suiting(
                        trial.landscape().problem().model()));
        return trial.searches(new Neighbourhoods(options.get(ACROSS), within), threads);
    }

    @Override
    public double extraBytes(int[] sizes) {
        return options.find(START).orElse(Construction.GREEDY).estimateBytes(sizes);
    }
}
