package org.unscramble.network.cpu;

import java.util.Objects;
import org.unscramble.network.Adam;

/** Kernels in plain Java, for a JVM without the Vector API. */
final class ScalarKernels extends Kernels {
    private static final int STRIP = 8;
    private static final Products PRODUCTS = new ScalarProducts();

    @Override
    public int strip() {
        return STRIP;
    }

    @Override
    public Products products() {
        return PRODUCTS;
    }

    @Override
    String description() {
        return "scalar kernels";
    }

    @Override
    public void sumRows(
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
            int outAt) {
        System.arraycopy(start, startAt, out, outAt, STRIP);
        for (int i = 0; i < count; i++) {
            addScaled(1, table, tableAt + rows[rowsAt + i] * stride, out, outAt, STRIP);
        }
        for (int i = outAt; i < outAt + STRIP; i++) {
            out[i] = Math.max(out[i], floor);
        }
    }

    @Override
    public void changeRows(
            float[] table,
            int tableAt,
            int rows,
            int[] changes,
            int length,
            float[] sums,
            int sumsAt,
            float[] out,
            int outAt) {
        for (int i = 0; i < length; i += 2) {
            addScaled(-1, table, tableAt + Objects.checkIndex(changes[i + 1], rows) * STRIP, sums, sumsAt, STRIP);
            addScaled(1, table, tableAt + Objects.checkIndex(changes[i], rows) * STRIP, sums, sumsAt, STRIP);
        }
        System.arraycopy(sums, sumsAt, out, outAt, STRIP);
        relu(out, outAt, STRIP);
    }

    @Override
    long spin(int rounds, float[] scratch) {
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < strip(); i++) {
                scratch[i] = 0.5f * scratch[i] + 1;
            }
        }
        return (long) rounds * strip();
    }

    @Override
    public void relu(float[] values, int at, int length) {
        for (int i = at; i < at + length; i++) {
            values[i] = Math.max(values[i], 0);
        }
    }

    @Override
    public void addAndRelu(float[] values, float[] skip, int at, int length) {
        for (int i = at; i < at + length; i++) {
            values[i] = Math.max(values[i] + skip[i], 0);
        }
    }

    @Override
    public void maskInactive(float[] gradient, int at, float[] activation, int activationAt, int length) {
        for (int i = 0; i < length; i++) {
            gradient[at + i] = activation[activationAt + i] <= 0 ? 0 : gradient[at + i];
        }
    }

    @Override
    public void addScaled(float factor, float[] x, int xAt, float[] y, int yAt, int length) {
        for (int i = 0; i < length; i++) {
            y[yAt + i] += factor * x[xAt + i];
        }
    }

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public float dot(float[] x, int xAt, float[] y, int yAt, int length, float[] scratch) {
        float sum = 0;
        for (int i = 0; i < length; i++) {
            sum += x[xAt + i] * y[yAt + i];
        }
        return sum;
    }

    @Override
    public void adam(float rate, float[] gradient, float[] mean, float[] variance, int at, int length) {
        for (int i = at; i < at + length; i++) {
            mean[i] = mean[i] * Adam.MEAN_DECAY + gradient[i] * (1 - Adam.MEAN_DECAY);
            variance[i] = variance[i] * Adam.VARIANCE_DECAY + gradient[i] * gradient[i] * (1 - Adam.VARIANCE_DECAY);
            gradient[i] = mean[i] * -rate / ((float) Math.sqrt(variance[i]) + Adam.EPSILON);
        }
    }
}
