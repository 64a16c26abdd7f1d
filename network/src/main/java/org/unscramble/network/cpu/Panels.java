package org.unscramble.network.cpu;

/** A matrix of so many rows, cut into panels of {@code width} columns that lie one after another. */
public record Panels(float[] values, int origin, int rows, int width) {
    /** Where a row is in the panel that starts at {@code column}. */
    public int at(int row, int column) {
        return origin + column * rows + row * width;
    }

    /** A view that starts there. */
    public Panels from(int row, int column) {
        return new Panels(values, at(row, column), rows, width);
    }
}
