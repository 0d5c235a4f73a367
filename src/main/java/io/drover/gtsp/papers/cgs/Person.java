package io.drover.gtsp.papers.cgs;

import io.drover.gtsp.model.Problem;
import io.drover.gtsp.papers.parts.Cycle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A client, and a consultant too unless on sabbatical, which is spent in search of a new strategy. */
final class Person {
    private static final int SABBATICAL_ROUNDS = 20;
    private static final double BONUS = 10;
    private static final double GREATEST_MULTIPLE = 10;

    private final double initialReputation;
    private final double fading;
    private @Nullable Strategy strategy;
    private int sabbaticalLeft = SABBATICAL_ROUNDS;
    private double reputation;

    /** Earned in this round. */
    private double credit;

    private double bestOfClients = Double.MAX_VALUE;

    Person(double initialReputation, double fading) {
        this.initialReputation = initialReputation;
        this.fading = fading;
    }

    boolean onSabbatical() {
        return sabbaticalLeft > 0;
    }

    Strategy strategy() {
        return Objects.requireNonNull(strategy);
    }

    double reputation() {
        return reputation;
    }

    /** Keeps the best tour of a sabbatical as the next strategy. */
    void study(Cycle tour) {
        if (strategy == null || tour.length() < strategy.length()) {
            strategy = new Strategy(tour, null);
        }
    }

    /** A client's tour that beats all since the last sabbatical is a success, and becomes the strategy. */
    void hearFromClient(Cycle tour, boolean bestSoFar) {
        if (Problem.improves(tour.length(), bestOfClients)) {
            bestOfClients = tour.length();
            strategy = new Strategy(tour, strategy);
            credit += bestSoFar ? 1 + BONUS : 1;
        }
    }

    /** The leader, whose advice gave the best tour so far, keeps at least the initial reputation. */
    void endRound(boolean leader) {
        if (onSabbatical()) {
            sabbaticalLeft--;
            reputation = initialReputation;
            return;
        }
        reputation = Math.min(reputation * (1 - fading) + credit, GREATEST_MULTIPLE * initialReputation);
        credit = 0;
        if (leader) {
            reputation = Math.max(reputation, initialReputation);
        }
        if (reputation < 1) {
            sabbaticalLeft = SABBATICAL_ROUNDS;
            strategy = null;
            bestOfClients = Double.MAX_VALUE;
        }
    }
}
