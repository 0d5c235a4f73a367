package io.drover.gtsp;

/** Distances on the Earth. Angles are in radians. */
final class Globe {
    private static final double MEAN_RADIUS_METRES = 6_371_008.8;
    private static final double TSPLIB_RADIUS_KILOMETRES = 6378.388;
    private static final double TSPLIB_RADIUS_METRES = 6_378_388.0;

    private Globe() {}

    /** TSPLIB defines its GEO distances with this truncated pi, and the published optima depend on it. */
    @SuppressWarnings("FloatingPointLiteralPrecision")
    static double degreesAndMinutesToRadians(double written) {
        double degrees = (double) (long) written;
        return 3.141592 * (degrees + 5.0 * (written - degrees) / 3.0) / 180.0;
    }

    /** The arc over a chord of the unit sphere: half the chord is the root of the haversine. */
    static double metresOverChord(double chord) {
        return 2 * MEAN_RADIUS_METRES * Math.asin(Math.min(1, chord / 2));
    }

    static double geo(double latitude, double otherLatitude, double longitudeApart) {
        double across = Math.cos(longitudeApart);
        double cosine = 0.5
                * ((1 + across) * Math.cos(latitude - otherLatitude)
                        - (1 - across) * Math.cos(latitude + otherLatitude));
        return Math.floor(TSPLIB_RADIUS_KILOMETRES * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }

    static double geomOverChord(double chord) {
        return Math.floor(2 * TSPLIB_RADIUS_METRES * Math.asin(Math.min(1, chord / 2)) + 1);
    }
}
