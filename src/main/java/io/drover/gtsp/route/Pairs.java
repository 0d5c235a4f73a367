package io.drover.gtsp.route;

/** Two indices in one long, which sorts by the first and then by the second. */
final class Pairs {
    private Pairs() {}

    static long of(int first, int second) {
        return (long) first << Integer.SIZE | second;
    }

    static int first(long pair) {
        return (int) (pair >>> Integer.SIZE);
    }

    static int second(long pair) {
        return (int) pair;
    }
}
