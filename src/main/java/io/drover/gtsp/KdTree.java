package io.drover.gtsp;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A k-d tree over points of three coordinates. A box is split when a question first enters it, so the cost of building
 * is spread over the questions and a search can stop between any two of them.
 */
final class KdTree implements Proximity {
    private static final int AXES = 3;
    private static final int LEAF_SIZE = 16;

    /** Measures an offset. Only the order of the values matters, and no axis may lower them by growing. */
    enum Norm {
        SQUARED,
        SUM,
        LONGEST;

        double of(double dx, double dy, double dz) {
            if (this == SQUARED) {
                return dx * dx + dy * dy + dz * dz;
            }
            return this == SUM
                    ? Math.abs(dx) + Math.abs(dy) + Math.abs(dz)
                    : Math.max(Math.abs(dx), Math.max(Math.abs(dy), Math.abs(dz)));
        }
    }

    private record Split(int axis, double at, Box low, Box high) {}

    private static final class Box {
        private final int start;
        private final int end;
        private volatile @Nullable Split split;

        Box(int start, int end) {
            this.start = start;
            this.end = end;
        }
    }

    private final double[] space;
    private final Norm norm;
    private final int[] points;
    private final Box root;

    KdTree(double[] space, Norm norm) {
        this.space = space;
        this.norm = norm;
        this.points = new int[space.length / AXES];
        Arrays.setAll(points, point -> point);
        this.root = new Box(0, points.length);
    }

    @Override
    public int[] nearest(int vertex, boolean outgoing, int count, IntPredicate wanted) {
        Shortlist nearest = new Shortlist(count);
        visit(root, vertex, wanted, nearest);
        return nearest.items();
    }

    private void visit(Box box, int vertex, IntPredicate wanted, Shortlist nearest) {
        if (box.end - box.start <= LEAF_SIZE) {
            for (int index = box.start; index < box.end; index++) {
                int other = points[index];
                double distance = norm.of(
                        space[AXES * vertex] - space[AXES * other],
                        space[AXES * vertex + 1] - space[AXES * other + 1],
                        space[AXES * vertex + 2] - space[AXES * other + 2]);
                if (distance < nearest.limit() && other != vertex && wanted.test(other)) {
                    nearest.offer(other, distance);
                }
            }
            return;
        }
        Split known = box.split;
        Split split = known != null ? known : split(box);
        double offset = space[AXES * vertex + split.axis] - split.at;
        visit(offset < 0 ? split.low : split.high, vertex, wanted, nearest);
        if (norm.of(offset, 0, 0) < nearest.limit()) {
            visit(offset < 0 ? split.high : split.low, vertex, wanted, nearest);
        }
    }

    /** Reorders only the box's own points, which no other thread reads before the split is published. */
    private synchronized Split split(Box box) {
        Split split = box.split;
        if (split == null) {
            int axis = widestAxis(box);
            int middle = (box.start + box.end) >>> 1;
            selectMedian(box, middle, axis);
            split = new Split(axis, coordinate(middle, axis), new Box(box.start, middle), new Box(middle, box.end));
            box.split = split;
        }
        return split;
    }

    private int widestAxis(Box box) {
        int stride = 1 + (box.end - box.start) / 256;
        int widest = 0;
        double widestExtent = -1;
        for (int axis = 0; axis < AXES; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int index = box.start; index < box.end; index += stride) {
                least = Math.min(least, coordinate(index, axis));
                most = Math.max(most, coordinate(index, axis));
            }
            if (most - least > widestExtent) {
                widestExtent = most - least;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection, which stays linear when many points coincide. */
    private void selectMedian(Box box, int middle, int axis) {
        int low = box.start;
        int high = box.end - 1;
        while (low < high) {
            double pivot = coordinate(middle, axis);
            int left = low;
            int right = high;
            while (left <= right) {
                while (coordinate(left, axis) < pivot) {
                    left++;
                }
                while (coordinate(right, axis) > pivot) {
                    right--;
                }
                if (left <= right) {
                    int point = points[left];
                    points[left++] = points[right];
                    points[right--] = point;
                }
            }
            low = right < middle ? left : low;
            high = left > middle ? right : high;
        }
    }

    private double coordinate(int index, int axis) {
        return space[AXES * points[index] + axis];
    }
}
