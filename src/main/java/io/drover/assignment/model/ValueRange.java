package io.drover.assignment.model;

/**
 * What is known of a set of values.
 *
 * @param least no value is lower
 * @param most no finite value is higher
 * @param whole every finite value is a whole number
 * @param forbids some value may be positive infinity
 */
public record ValueRange(double least, double most, boolean whole, boolean forbids) {
    /** Squares and sums of values within this limit cannot overflow. */
    public static final double LIMIT = 1e100;

    public static final ValueRange EMPTY =
            new ValueRange(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, true, false);

    /** Measures values, each of which has to be positive infinity or within the limit. */
    public static ValueRange of(double[] values, String name) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        boolean whole = true;
        boolean forbids = false;
        for (int index = 0; index < values.length; index++) {
            double value = values[index];
            if (Math.abs(value) <= LIMIT) {
                least = value < least ? value : least;
                most = value > most ? value : most;
                whole &= value == Math.rint(value);
            } else if (value == Double.POSITIVE_INFINITY) {
                forbids = true;
            } else {
                throw new IllegalArgumentException(name + "[" + index + "] is " + value
                        + "; give a number within 1e100 of 0, or positive infinity.");
            }
        }
        return new ValueRange(least, most, whole, forbids);
    }

    public ValueRange union(ValueRange other) {
        return new ValueRange(
                Math.min(least, other.least),
                Math.max(most, other.most),
                whole && other.whole,
                forbids || other.forbids);
    }

    /** The range of a value from here plus one from there. */
    ValueRange plus(ValueRange other) {
        return new ValueRange(least + other.least, most + other.most, whole && other.whole, forbids || other.forbids);
    }

    ValueRange signed(int sign) {
        return sign > 0 ? this : new ValueRange(-most, -least, whole, forbids);
    }

    /** The largest absolute finite value, or 0 if there is none. */
    public double magnitude() {
        return least > most ? 0 : Math.max(Math.abs(least), Math.abs(most));
    }

    /** Applies the sign to a weight. A forbidden tuple stays forbidden. */
    public static double cost(double weight, int sign) {
        return weight == Double.POSITIVE_INFINITY ? weight : sign * weight;
    }
}
