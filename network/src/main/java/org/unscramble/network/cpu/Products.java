package org.unscramble.network.cpu;

/** A dense layer's matrix products. No sum depends on the other rows or columns of its call. */
public interface Products {
    /** A product may skip padding in multiples of so many columns, or else compute whole panels. */
    int FEWEST_COLUMNS = 32;

    /** The columns of a panel. */
    int panel();

    /** output = start + input · weights, for the first {@code count} rows, and perhaps up to the next multiple of 4. */
    void multiply(Rows input, int count, Panels weights, Rows start, Rows output);

    /** gradient += inputᵀ · delta, over the first {@code count} rows. */
    void addTransposedProduct(Rows input, Rows delta, int count, Panels gradient);
}
