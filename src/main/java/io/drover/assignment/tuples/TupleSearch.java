package io.drover.assignment.tuples;

import io.drover.assignment.beam.Beam;
import io.drover.assignment.beam.Ensemble;
import io.drover.assignment.run.Meter;
import io.drover.assignment.run.Workers;
import io.drover.assignment.table.BranchAndBound;
import io.drover.assignment.table.Cover;
import io.drover.assignment.table.Part;
import io.drover.assignment.table.Precision;
import io.drover.assignment.table.Relaxation;
import io.drover.assignment.table.TupleTable;
import io.drover.search.Rng;
import org.jspecify.annotations.Nullable;

/** Improves a cover of a table by beams, regions and the exact search. Each call does one piece of work. */
public final class TupleSearch {
    private static final long FIRST_ALLOWANCE = 1_000_000;
    /**
     * A beam over the whole table waits until the search has done as much work as it needs, unless that is this little.
     */
    private static final double CHEAP_BEAM = 3e8;

    private static final int SMALLEST_REGION = 12;
    private static final int LARGEST_REGION = 100;
    private static final double GROWTH = 2;

    private final Precision precision;
    private final Rng rng;
    private Relaxation relaxation;
    private Cover cover;
    private @Nullable Core core;
    private int width = Beam.NARROWEST;
    private long allowance = FIRST_ALLOWANCE;
    private long regionWork;
    private int failedRegions;
    private boolean exhausted;

    public TupleSearch(Relaxation relaxation, Cover cover, Precision precision, Rng rng) {
        this.relaxation = relaxation;
        this.cover = cover;
        this.precision = precision;
        this.rng = rng;
    }

    /** Goes on with other multipliers or another table. The cover is one of that table. */
    public void rebase(Relaxation newRelaxation, Cover newCover) {
        relaxation = newRelaxation;
        cover = newCover;
        core = null;
    }

    public Relaxation relaxation() {
        return relaxation;
    }

    public Cover cover() {
        return cover;
    }

    /** The highest cost that would improve on the cover. */
    public double ceiling() {
        return precision.below(cover);
    }

    /** Whether the table is proven to hold nothing better than the cover. */
    public boolean isExhausted() {
        return exhausted || relaxation.bound() > ceiling();
    }

    /** Takes the better parts of another cover, and says whether that gained. */
    public boolean merge(Cover other) {
        Cover before = cover;
        cover = cover.mergedWith(other);
        return cover.beats(before);
    }

    public boolean canAffordBeam() {
        TupleTable table = relaxation.table();
        double levelWork = Math.min(table.passWork(), 40.0 * table.itemCount()) + 16.0 * table.itemCount();
        return levelWork * table.itemCount() / table.dimensions() <= Math.max(CHEAP_BEAM, regionWork);
    }

    /** Runs a beam over all items, wider than the one before, and returns its cover without taking it. */
    public Cover beam(Workers workers) {
        Core own = Core.of(relaxation, cover, 0.8 + 0.45 * rng.nextDouble(), workers.meter());
        TupleTable table = relaxation.table();
        Ensemble ensemble = new Ensemble(
                table.select(own.tuples()), relaxation.multipliers(), own.temperature(), rng, workers.meter());
        Cover found = Beam.search(ensemble, width, workers);
        width = (int) Math.min(GROWTH * width, Beam.widest(table));
        core = null;
        return new Cover(table, Part.lift(found.tuples(), own.tuples()));
    }

    /** Rebuilds a region per worker, and says whether that gained. Beams widen as regions keep failing. */
    public boolean rebuildRegions(Workers workers) {
        long before = workers.meter().work();
        Core shared = core == null ? Core.of(relaxation, cover, 1, workers.meter()) : core;
        TupleTable table = relaxation.table();
        Cover start = cover;
        int regionWidth = Beam.NARROWEST << Math.min(6, failedRegions / (8 + table.itemCount() / 40));
        Cover[] rebuilt = new Cover[workers.size()];
        long seed = rng.nextLong();
        workers.share(rebuilt.length, (member, index, meter) -> {
            Rng own = new Rng(seed + index).split();
            int largest = Math.min(LARGEST_REGION * table.dimensions(), table.itemCount() * 3 / 4);
            int smallest = Math.min(SMALLEST_REGION * table.dimensions(), largest / 2);
            rebuilt[index] = Region.rebuild(
                    shared, start, smallest + own.nextInt(largest - smallest + 1), regionWidth, own, meter);
        });
        for (Cover other : rebuilt) {
            merge(other);
        }
        boolean gained = cover.beats(start);
        failedRegions = gained ? Math.max(0, failedRegions - 4) : failedRegions + 1;
        regionWork += workers.meter().work() - before;
        core = cover.isSolution() == start.isSolution() ? shared : null;
        return gained;
    }

    /** Tries the exact search with twice the work of the last attempt, and says whether it found a better cover. */
    public boolean searchExactly(Meter meter) {
        Cover start = cover;
        long before = meter.work();
        exhausted = meter.finishesWithin(allowance, () -> {
            if (start.isSolution() || !BranchAndBound.refutes(relaxation.table(), refutationSteps(), meter)) {
                Cover better = BranchAndBound.solve(relaxation, ceiling(), precision, meter);
                cover = better == null ? start : better;
            }
        });
        if (!exhausted) {
            // A search that gave up for its depth is charged in full, or it would be tried again at once.
            meter.add(Math.max(0, before + allowance - meter.work()));
            allowance = Math.min(2 * allowance, 1L << 40);
        }
        return cover.beats(start);
    }

    private int refutationSteps() {
        return (int) Math.min(2000, allowance / 4 / relaxation.table().passWork());
    }
}
