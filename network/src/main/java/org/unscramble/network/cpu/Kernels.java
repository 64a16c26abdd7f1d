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

    /** One strip of out = max(floor, start + the chosen rows of a table), which are added in their order. */
    public abstract void sumRows(
            float[] start,
            int startAt,
            float[] table,
            int tableAt,
            int stride,
            int[] rows,
            int rowsAt,
            int count,
            float floor,
            float[] out,
            int outAt);

    /** For each pair of rows of a table that is one strip wide, adds the first to a strip of sums and takes the second off. Then out = relu(sums).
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

    public abstract void relu(float[] values, int at, int length);

    /** values = relu(values + skip), where both start at {@code at}. */
    public abstract void addAndRelu(float[] values, float[] skip, int at, int length);

    /** Zeroes the gradient wherever the activation is zero. */
    public abstract void maskInactive(float[] gradient, int at, float[] activation, int activationAt, int length);

    /** y += factor · x. */
    public abstract void addScaled(float factor, float[] x, int xAt, float[] y, int yAt, int length);

    /** The sums that {@link #dot} keeps side by side, and then adds in their order. */
    public abstract int lanes();

    /** {@code scratch} holds at least one strip. */
    public abstract float dot(float[] x, int xAt, float[] y, int yAt, int length, float[] scratch);

    /** One step of Adam, with the bias correction already in {@code rate}. The change takes the gradient's place. */
    public abstract void adam(float rate, float[] gradient, float[] mean, float[] variance, int at, int length);
}
