package io.drover.assignment.beam;

import java.util.Arrays;

/** What the states of one chunk lead to: scored choices, and the best state that has none left. */
final class Children {
    int count;
    int[] parents = new int[256];
    int[] choices = new int[256];
    double[] scores = new double[256];
    /** The states that are complete, as a bit each. */
    long complete;

    void add(int parent, int choice, double score) {
        if (count == scores.length) {
            parents = Arrays.copyOf(parents, 2 * count);
            choices = Arrays.copyOf(choices, 2 * count);
            scores = Arrays.copyOf(scores, 2 * count);
        }
        parents[count] = parent;
        choices[count] = choice;
        scores[count++] = score;
    }
}
