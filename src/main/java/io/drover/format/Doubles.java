package io.drover.format;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** The list that the messages' classes ask for, held in 8 bytes a number instead of a boxed 28. */
final class Doubles extends AbstractList<Double> implements RandomAccess {
    private double[] values;
    private int size;

    Doubles() {
        this(16);
    }

    Doubles(int capacity) {
        values = new double[capacity];
    }

    private Doubles(double[] values) {
        this.values = values;
        size = values.length;
    }

    /** A list over the array itself. */
    static List<Double> of(double... values) {
        return new Doubles(values);
    }

    void append(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2 + 1);
        }
        values[size++] = value;
    }

    void replace(int index, double value) {
        values[Objects.checkIndex(index, size)] = value;
    }

    @Override
    public Double get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }
}
