package io.drover.assignment.beam;

import io.drover.assignment.run.Workers;
import io.drover.assignment.table.Cover;
import io.drover.assignment.table.TupleTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Builds covers a choice at a time, keeping at each level the partial covers whose completions look most likely.
 * Because a state is judged by a relaxation of all that is left, the beam sees a dead end long before it gets there.
 */
public final class Beam {
    /** The narrowest beam that fills a block. */
    public static final int NARROWEST = ScalingKernel.LANES;

    /** The heap that the states of one beam may take. */
    public static final long MOST_BYTES = 40 << 20;

    static final int MOST_CHILDREN = 48;

    /** What a state takes beside its scalings: its children, their ranking and its share of the trails. */
    private static final int STATE_BYTES = 800;

    private static final int FIRST_SWEEPS = 30;
    /** With fewer tuples per item a second sweep is cheap beside the rest of a state's work, and pays. */
    private static final int DENSE = 5;

    private static final int BUCKETS = 1024;

    private final Ensemble ensemble;
    private final int width;
    private final Workers workers;
    private final Expansion[] expansions;
    private final Children[] children;
    private Cover best;

    private Beam(Ensemble ensemble, int width, Workers workers) {
        this.ensemble = ensemble;
        this.width = width;
        this.workers = workers;
        this.children = new Children[chunks(width)];
        this.expansions = new Expansion[children.length == 1 ? 1 : workers.size()];
        Arrays.setAll(children, chunk -> new Children());
        Arrays.setAll(expansions, member -> new Expansion(ensemble));
        this.best = new Cover(ensemble.table, new int[0]);
    }

    /** The widest beam that fits the heap allowed. */
    public static int widest(TupleTable table) {
        return (int) Math.max(NARROWEST, MOST_BYTES / (2L * Float.BYTES * table.itemCount() + STATE_BYTES));
    }

    /** Returns the best cover found. It does not depend on the number of workers. */
    public static Cover search(Ensemble ensemble, int width, Workers workers) {
        return search(ensemble, width, workers, cover -> {});
    }

    /**
     * Also hands over every cover that ends with holes, for a caller that has tuples beyond the ensemble to fill them.
     */
    public static Cover search(Ensemble ensemble, int width, Workers workers, Consumer<Cover> unfinished) {
        return new Beam(ensemble, width, workers).run(unfinished);
    }

    private static int chunks(int states) {
        return (states + Expansion.CHUNK - 1) / Expansion.CHUNK;
    }

    private Cover run(Consumer<Cover> unfinished) {
        Level level = new Level(width, ensemble.table.itemCount(), workers.meter());
        Level spare = new Level(width, ensemble.table.itemCount(), workers.meter());
        int sweeps = ensemble.table.size() > DENSE * ensemble.table.itemCount() ? 1 : 2;
        level.count = 1;
        expansions[0].expand(null, level, 0, FIRST_SWEEPS, children[0], workers.meter());
        while (true) {
            collectComplete(level, unfinished);
            Level before = level;
            Level next = spare;
            select(before, next);
            if (next.count == 0) {
                return best;
            }
            workers.share(
                    chunks(next.count),
                    (member, chunk, meter) ->
                            expansions[member].expand(before, next, chunk, sweeps, children[chunk], meter));
            level = next;
            spare = before;
        }
    }

    /** Keeps the best of the level's complete states. */
    private void collectComplete(Level level, Consumer<Cover> unfinished) {
        List<Integer> complete = new ArrayList<>();
        for (int chunk = 0; chunk < chunks(level.count); chunk++) {
            for (long states = children[chunk].complete; states != 0; states &= states - 1) {
                complete.add(chunk * Expansion.CHUNK + Long.numberOfTrailingZeros(states));
            }
        }
        for (int state : complete) {
            Cover cover = new Cover(ensemble.table, Trail.tuples(level.trails[state]));
            if (cover.beats(best)) {
                best = cover;
            }
            if (!cover.isSolution()) {
                unfinished.accept(cover);
            }
            workers.meter().add(4L * ensemble.table.itemCount());
        }
    }

    /** Fills the next level with the best children. They stay in their parents' order, so a block holds close kin. */
    private void select(Level level, Level next) {
        int chunks = chunks(level.count);
        double top = Double.NEGATIVE_INFINITY;
        int total = 0;
        for (int chunk = 0; chunk < chunks; chunk++) {
            for (int index = 0; index < children[chunk].count; index++) {
                top = children[chunk].scores[index] > top ? children[chunk].scores[index] : top;
            }
            total += children[chunk].count;
        }
        int[] counts = new int[BUCKETS];
        for (int chunk = 0; chunk < chunks; chunk++) {
            for (int index = 0; index < children[chunk].count; index++) {
                counts[bucket(top, children[chunk].scores[index])]++;
            }
        }
        int lastBucket = 0;
        int room = width;
        while (lastBucket < BUCKETS - 1 && counts[lastBucket] < room) {
            room -= counts[lastBucket++];
        }
        next.count = 0;
        for (int chunk = 0; chunk < chunks; chunk++) {
            Children listed = children[chunk];
            for (int index = 0; index < listed.count; index++) {
                int bucket = bucket(top, listed.scores[index]);
                if (bucket < lastBucket || (bucket == lastBucket && room-- > 0)) {
                    adopt(level, listed.parents[index], listed.choices[index], next);
                }
            }
        }
        workers.meter().add(8L * total + 20L * next.count + BUCKETS);
    }

    /** Scores are log-likelihoods, so a fixed grid ranks them finely enough on any instance. */
    private static int bucket(double top, double score) {
        return Math.min(BUCKETS - 1, (int) ((top - score) * 32));
    }

    private void adopt(Level level, int parent, int choice, Level next) {
        int state = next.count++;
        next.parents[state] = parent;
        next.choices[state] = choice;
        next.trails[state] = choice < 0 ? level.trails[parent] : new Trail(choice, level.trails[parent]);
        next.settled[state] = level.settled[parent]
                + (choice < 0
                        ? ensemble.logLeaveLikelihoods[~choice]
                        : ensemble.logLikelihoods[choice] + Expansion.DECISIVENESS);
    }
}
