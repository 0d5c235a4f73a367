package io.drover.format;

import io.drover.contract.AssignmentProblem;
import io.drover.contract.Combiner;
import io.drover.contract.PairwiseWeights;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Reads the two assignment formats that are bare numbers, which their count tells apart. Dense: the number of
 * dimensions, their sizes and every weight. Pairwise: the number of dimensions, their one size and a matrix per pair.
 */
final class WeightsReader {
    private WeightsReader() {}

    static AssignmentProblem read(Text text) throws IOException {
        Words words = new Words(text);
        int dimensions = words.whole("the number of dimensions", 2, Limits.DIMENSIONS);
        boolean sizeBesideDimensions = words.continuesLine();
        int size = words.whole("a dimension's size", 1, Limits.VERTICES);
        boolean pairwiseHeader = sizeBesideDimensions && !words.continuesLine();
        // Until the numbers are counted, these may be the other sizes or the first weights.
        Doubles numbers = new Doubles();
        while (numbers.size() < dimensions - 1 && !words.atEnd()) {
            numbers.append(words.number("a size or a weight"));
        }
        double denseCount = denseCount(size, numbers, dimensions);
        double pairwiseCount = dimensions * (dimensions - 1) / 2.0 * size * size;
        String shapes = (Double.isNaN(denseCount) ? "" : Numerals.format(denseCount) + " weights if dense, or ")
                + Numerals.format(pairwiseCount) + " weights if pairwise";
        double most = Math.max(
                denseCount <= Limits.WEIGHTS ? denseCount + dimensions - 1 : 0,
                pairwiseCount <= Limits.WEIGHTS ? pairwiseCount : 0);
        if (most == 0) {
            throw words.fault("the sizes declare " + shapes + ", which is over the limit of " + Limits.WEIGHTS);
        }
        while (!words.atEnd()) {
            if (numbers.size() >= most) {
                throw words.expected("the end of the file after " + shapes);
            }
            numbers.append(words.number("a weight"));
        }
        boolean dense = numbers.size() == denseCount + dimensions - 1;
        if (numbers.size() == pairwiseCount && (!dense || pairwiseHeader)) {
            return pairwise(dimensions, size, numbers);
        }
        if (!dense) {
            int found = numbers.size() - (pairwiseHeader || Double.isNaN(denseCount) ? 0 : dimensions - 1);
            throw words.fault("expected " + shapes + ", found " + found);
        }
        List<Integer> sizes = new ArrayList<>(List.of(size));
        numbers.subList(0, dimensions - 1).forEach(other -> sizes.add(other.intValue()));
        return AssignmentProblem.newBuilder()
                .setSizes(sizes)
                .setDense(numbers.subList(dimensions - 1, numbers.size()))
                .build();
    }

    /** NaN if the numbers cannot be sizes. */
    private static double denseCount(int firstSize, List<Double> otherSizes, int dimensions) {
        double count = otherSizes.size() == dimensions - 1 ? firstSize : Double.NaN;
        for (double size : otherSizes) {
            count *= size >= 1 && size == Math.rint(size) ? size : Double.NaN;
        }
        return count;
    }

    private static AssignmentProblem pairwise(int dimensions, int size, List<Double> numbers) {
        List<List<List<Double>>> matrices = new ArrayList<>();
        for (int start = 0; start < numbers.size(); start += size * size) {
            List<List<Double>> rows = new ArrayList<>(size);
            for (int row = 0; row < size; row++) {
                rows.add(numbers.subList(start + row * size, start + (row + 1) * size));
            }
            matrices.add(rows);
        }
        return AssignmentProblem.newBuilder()
                .setSizes(Collections.nCopies(dimensions, size))
                .setPairwise(new PairwiseWeights(Combiner.SUM, matrices))
                .build();
    }
}
