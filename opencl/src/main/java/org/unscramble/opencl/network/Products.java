package org.unscramble.opencl.network;

import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Matrix;
import org.unscramble.opencl.runtime.WorkQueue;

/** The matrix products, on one queue. */
record Products(WorkQueue queue) {
    /** {@code out} has so many rows and columns, and each is a sum of {@code depth} terms. */
    record Size(int rows, int columns, int depth) {}

    static long tiles(int rows, int columns) {
        return (long) ((rows + Kernel.TILE - 1) / Kernel.TILE) * ((columns + Kernel.TILE - 1) / Kernel.TILE);
    }

    /** out = finish(start + a · b). */
    void multiply(Size size, Matrix a, Matrix b, Matrix start, Kernel.Finish finish, Matrix extra, Matrix out) {
        queue.runGroups(
                Kernel.MULTIPLY,
                tiles(size.rows, size.columns),
                size.rows,
                size.columns,
                size.depth,
                a,
                b,
                start,
                finish,
                extra,
                out);
    }

    /** A dense layer, whose biases follow its weights. */
    void layer(Size size, Matrix in, Matrix weights, Kernel.Finish finish, Matrix extra, Matrix out) {
        multiply(size, in, weights, weights.repeating(size.depth), finish, extra, out);
    }

    /** out = start + factor · weights · terms, where each but {@code terms} is one row. */
    void addColumns(int rows, int columns, Matrix terms, Matrix weights, float factor, Matrix start, Matrix out) {
        queue.runGroups(Kernel.ADD_COLUMNS, (columns + 15) / 16, rows, columns, terms, weights, factor, start, out);
    }
}
