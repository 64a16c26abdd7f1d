package org.unscramble.network.cpu;

/** A dense layer's matrix products. Its weights are cut into panels of columns, which lie one after another. */
public interface Products {
    /** The columns of a panel. */
    int panel();

    /**
     * output = start + input · weights, for the first {@code count} rows and perhaps a few more. A {@code startStride}
     * of 0 repeats one row, as for a bias.
     */
    void multiply(
            Rows input,
            int count,
            float[] weights,
            int weightsAt,
            float[] start,
            int startAt,
            int startStride,
            Rows output);

    /** gradient += inputᵀ · delta, over the first {@code count} rows. The gradient is laid out like the weights. */
    void addTransposedProduct(Rows input, Rows delta, int count, float[] gradient, int gradientAt);
}
