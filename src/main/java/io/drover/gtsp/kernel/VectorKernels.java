package io.drover.gtsp.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The same loops in vector instructions. Loading this class needs the module {@code jdk.incubator.vector}. */
public final class VectorKernels implements MinPlus {
    private static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() > LANES ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS =
            IntVector.SPECIES_PREFERRED.length() > LANES ? IntVector.SPECIES_256 : IntVector.SPECIES_PREFERRED;
    private static final int[] LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};

    /**
     * Read from {@code LANES - lanes}, it is a floor that leaves so many lanes alone and lifts the rest out of reach.
     */
    private static final int[] FLOORS = new int[2 * LANES];

    static {
        for (int lane = 0; lane < FLOORS.length; lane++) {
            FLOORS[lane] = lane < LANES ? Integer.MIN_VALUE : Integer.MAX_VALUE;
        }
    }

    @Override
    public void product(
            double[] labels, int[] rows, int sources, double[] table, int width, double[] into, int offset) {
        for (int column = 0; column < width; column += DOUBLES.length()) {
            DoubleVector least =
                    DoubleVector.fromArray(DOUBLES, table, rows[0] + column).add(labels[0]);
            for (int source = 1; source < sources; source++) {
                least = least.min(DoubleVector.fromArray(DOUBLES, table, rows[source] + column)
                        .add(labels[source]));
            }
            least.intoArray(into, offset + column);
        }
    }

    @Override
    public int cheapestDetour(int[] into, int[] outOf, int column, int lanes, int[] rows, int[] arcs, int arcCount) {
        int cheapest = Integer.MAX_VALUE;
        for (int lane = 0; lane < lanes; lane += INTS.length()) {
            IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE - LANES);
            for (int arc = 0; arc < arcCount; arc++) {
                least = least.min(IntVector.fromArray(INTS, into, rows[arc] + column + lane)
                        .add(IntVector.fromArray(INTS, outOf, rows[arc + 1] + column + lane))
                        .add(arc * LANES - arcs[arc]));
            }
            least = least.add(IntVector.fromArray(INTS, LANE_NUMBERS, lane))
                    .max(IntVector.fromArray(INTS, FLOORS, LANES - lanes + lane));
            cheapest = Math.min(cheapest, least.reduceLanes(VectorOperators.MIN));
        }
        return cheapest;
    }
}
