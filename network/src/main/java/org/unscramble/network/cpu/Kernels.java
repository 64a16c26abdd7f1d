package org.unscramble.network.cpu;

/**
 * The arithmetic's inner loops. Lengths are multiples of {@link #strip()}. The vector kernels may run without bounds
 * checks, so only the padded buffers of this package are passed to them.
 */
public abstract class Kernels {

    /** The floats that {@link #sumRows} adds at once. */
    public abstract int strip();

    /** These, or kernels with a shorter strip if that is enough for so many units. */
    public Kernels forFirstLayer(int units) {
        return this;
    }

    public abstract Products products();

    /** The unit to which the inputs and outputs of every dense layer are padded: whole strips and whole panels. */
    public final int padding() {
        return Math.max(strip(), products().panel());
    }

    abstract String description();

    /** Does nothing but independent multiply-adds, and returns how many. {@code scratch} holds a strip. */
    abstract long spin(int rounds, float[] scratch);

    /** One strip of out = relu(bias + the chosen rows of a table), where the table's rows are one strip long. */
    public abstract void sumRows(
            float[] parameters, int tableAt, int biasAt, int[] rows, int rowsAt, int count, float[] out, int outAt);

    /** For each pair of rows of such a table, adds the first to a strip of sums and takes the second off. Then out = relu(sums).
     * It checks that each is one of the table's {@code rows}. */
    public abstract void changeRows(
            float[] table,
            int tableAt,
            int rows,
            int[] changes,
            int length,
            float[] sums,
            int sumsAt,
            float[] out,
            int outAt);

    /** Adds one strip of values to each of the chosen rows of such a table. */
    public abstract void addToRows(
            float[] values, int valuesAt, int[] rows, int rowsAt, int count, float[] table, int tableAt);

    public abstract void relu(float[] values, int at, int length);

    /** values = relu(values + skip), where both start at {@code at}. */
    public abstract void addAndRelu(float[] values, float[] skip, int at, int length);

    /** Zeroes the gradient wherever the activation, which starts at the same index, is zero. */
    public abstract void maskInactive(float[] gradient, float[] activation, int at, int length);

    /** y += factor · x. */
    public abstract void addScaled(float factor, float[] x, int xAt, float[] y, int yAt, int length);

    /** {@code scratch} holds at least one strip. */
    public abstract float dot(float[] x, int xAt, float[] y, int yAt, int length, float[] scratch);

    /** One step of Adam, with the bias correction already in {@code rate}. */
    public abstract void adam(
            float rate, float[] gradient, float[] mean, float[] variance, float[] parameters, int at, int length);
}
