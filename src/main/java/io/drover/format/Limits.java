package io.drover.format;

/** The most that a file may hold. No reader sets memory aside for a size that a file only declares. */
final class Limits {
    /** After decompression. */
    static final long BYTES = 2L << 30;

    static final int VERTICES = 10_000_000;
    static final int MATRIX_SIDE = 16_000;
    static final int WEIGHTS = MATRIX_SIDE * MATRIX_SIDE;
    static final int DIMENSIONS = 64;
    static final int ROWS = 50_000_000;
    static final int COLUMNS = MATRIX_SIDE + 100;
    static final int ROW_CHARACTERS = 1_000_000;
    static final int WORD_CHARACTERS = 1_000;

    private Limits() {}
}
