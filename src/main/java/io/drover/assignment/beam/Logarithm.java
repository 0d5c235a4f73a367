package io.drover.assignment.beam;

/** A natural logarithm to about 1e-5: several times faster than the strict one, and the same on every machine. */
final class Logarithm {
    static final double OF_TWO = 0.6931471805599453;

    private Logarithm() {}

    static double of(double value) {
        double mantissa = mantissa(value);
        double ratio = (mantissa - 1) / (mantissa + 1);
        double square = ratio * ratio;
        return Math.getExponent(value) * OF_TWO + 2 * ratio * (1 + square * (1.0 / 3 + square * (0.2 + square / 7)));
    }

    /** The positive value with its exponent set to 0. */
    static double mantissa(double value) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(value) & 0x000fffffffffffffL) | 0x3ff0000000000000L);
    }
}
