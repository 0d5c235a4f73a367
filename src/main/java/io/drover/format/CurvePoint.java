package io.drover.format;

/** An improvement: the cost that was reached, this long after the start of preparation. */
public record CurvePoint(double millis, double cost) {}
