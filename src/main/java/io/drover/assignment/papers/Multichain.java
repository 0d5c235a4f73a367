package io.drover.assignment.papers;

import io.drover.assignment.local.Arrangement;
import io.drover.assignment.local.LocalSearch;
import io.drover.assignment.run.Run;
import io.drover.search.Option;
import io.drover.search.Options;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The algorithm {@code multichain}: of each round's local optima the best few are kicked, better ones more often. */
public final class Multichain implements Method {
    private static final Option<Integer> CHAINS = Option.whole(
            "chains",
            "5",
            1,
            30,
            "The solutions kept in a round. The best has this many children, the next one fewer.");

    public static final List<Option<?>> OPTIONS = Descent.optionsWith(Chain.KICK, CHAINS);

    private final Descent descent;
    private final Chain chain;
    private final int chains;

    public Multichain(Options options) {
        descent = new Descent(options);
        chain = new Chain(options);
        chains = options.get(CHAINS);
    }

    @Override
    public void run(Trial trial) {
        Run run = trial.run();
        List<Arrangement> parents = Collections.nCopies(chains, descent.start(trial));
        List<LocalSearch> searches = descent.searches(trial, run.size());
        while (true) {
            List<Arrangement> children = new ArrayList<>();
            for (int rank = 0; rank < chains; rank++) {
                for (int child = rank; child < chains; child++) {
                    children.add(chain.kick(parents.get(rank), run.rng()));
                }
            }
            for (int done = 0; done < children.size(); done += run.size()) {
                List<Arrangement> batch = children.subList(done, Math.min(children.size(), done + run.size()));
                run.share(
                        batch.size(),
                        (member, index, meter) -> searches.get(member).improve(batch.get(index), meter));
                batch.forEach(trial::publish);
            }
            children.sort(Comparator.comparingDouble(Arrangement::value));
            parents = List.copyOf(children.subList(0, chains));
        }
    }

    @Override
    public double extraBytes(int[] sizes) {
        double each = (double) Integer.BYTES * IntStream.of(sizes).sum() + 32 * sizes.length;
        return descent.extraBytes(sizes) + each * chains * (chains + 3) / 2;
    }
}
