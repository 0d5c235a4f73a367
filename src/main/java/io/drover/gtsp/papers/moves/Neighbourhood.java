package io.drover.gtsp.papers.moves;

import io.drover.gtsp.papers.parts.Cycle;
import java.util.List;

/** The moves of one kind on one {@link Cycle}. */
@FunctionalInterface
public interface Neighbourhood {
    /**
     * Goes once through the moves, making each gain at once and carrying on, and says whether there was one. If there
     * was none, the tour is a local optimum.
     */
    boolean sweep();

    /** Sweeps the neighbourhoods in turn until the tour is a local optimum of them all. */
    static void descend(List<Neighbourhood> neighbourhoods) {
        int failures = 0;
        for (int turn = 0; failures < neighbourhoods.size(); turn = (turn + 1) % neighbourhoods.size()) {
            failures = neighbourhoods.get(turn).sweep() ? 0 : failures + 1;
        }
    }
}
