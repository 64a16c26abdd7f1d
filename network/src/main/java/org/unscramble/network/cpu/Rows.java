package org.unscramble.network.cpu;

/** One layer's activations or gradients for some examples, a row for each. A stride of 0 repeats one row. */
public record Rows(float[] values, int origin, int columns, int stride) {
    /**
     * The index at which every buffer's data start. An array's header takes 16 bytes, so where the JVM aligns objects
     * to 64 bytes, no vector then straddles two cache lines.
     */
    public static final int ORIGIN = 12;

    /** In floats. */
    public static final int CACHE_LINE = 16;

    /** Keeps the stride off powers of two, at which a column would fall into a single cache set. */
    private static final int SKEW = 16;

    public static Rows allocate(int rows, int columns) {
        return new Rows(new float[ORIGIN + rows * (columns + SKEW)], ORIGIN, columns, columns + SKEW);
    }

    public static int roundUp(int count, int unit) {
        return (count + unit - 1) / unit * unit;
    }

    public int at(int row) {
        return origin + row * stride;
    }

    /** A view of the rows from this one on. */
    public Rows from(int row) {
        return new Rows(values, at(row), columns, stride);
    }

    /** A view of so many columns. */
    public Rows columns(int first, int count) {
        return new Rows(values, origin + first, count, stride);
    }

    /** The floats in the first rows, counting the gaps between them, which stay zero. */
    public int length(int rows) {
        return rows * stride;
    }
}
