package org.unscramble.opencl.runtime;

/**
 * A view of a buffer's floats.
 *
 * @param down from one row to the next. 0 repeats one row.
 * @param across from one column to the next
 */
public record Matrix(Memory memory, int at, int down, int across) {
    public Matrix from(int row, int column) {
        return new Matrix(memory, at + row * down + column * across, down, across);
    }

    public Matrix transposed() {
        return new Matrix(memory, at, across, down);
    }

    /** This row, again and again. */
    public Matrix repeating(int row) {
        return new Matrix(memory, at + row * down, 0, across);
    }

    /** Its first element, everywhere. */
    public Matrix constant() {
        return new Matrix(memory, at, 0, 0);
    }
}
