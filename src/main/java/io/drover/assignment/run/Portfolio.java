package io.drover.assignment.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Shares work between methods. Each has a base share, multiplied by up to {@code 1 + REWARD} according to how recently
 * it improved the best solution. The reward fades as the total work grows, so no method is starved for good.
 */
public final class Portfolio {
    private static final double REWARD = 4;

    private static final class Method {
        final double share;
        final BooleanSupplier ready;
        final BooleanSupplier step;
        double charged;
        double paidAt;

        Method(double share, BooleanSupplier ready, BooleanSupplier step) {
            this.share = share;
            this.ready = ready;
            this.step = step;
        }
    }

    private final List<Method> methods = new ArrayList<>();
    private double totalWork = 1;

    /**
     * Adds a method. Of those that are equally due, the one added first goes first.
     *
     * @param ready whether the method can run now; that of at least one method has to hold
     * @param step does a piece of work and says whether it improved the best solution
     */
    public Portfolio with(double share, BooleanSupplier ready, BooleanSupplier step) {
        methods.add(new Method(share, ready, step));
        return this;
    }

    /** Runs a step of the method that is furthest behind its share. */
    public void step(Meter meter) {
        Method due = methods.stream()
                .filter(method -> method.ready.getAsBoolean())
                .min(Comparator.comparingDouble(method -> method.charged))
                .orElseThrow();
        for (Method method : methods) {
            // A method that was not ready saves up no credit.
            method.charged = Math.max(method.charged, due.charged);
        }
        long before = meter.work();
        boolean paid = due.step.getAsBoolean();
        long work = meter.work() - before + 1;
        totalWork += work;
        if (paid) {
            due.paidAt = totalWork;
        }
        due.charged += work / (due.share * (1 + REWARD * due.paidAt / totalWork));
    }
}
