package org.unscramble.network.cpu;

import java.util.Optional;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.unscramble.network.Adam;

/**
 * Kernels on the Vector API. Tiles are written out because the JIT keeps only local variables in registers, and each
 * is one small method because a vector that crosses a call which is not inlined is boxed.
 */
final class VectorKernels extends Kernels {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int STRIP = 4 * LANES;

    /** AVX-512's 32 registers hold a tile of 4 × 4 vectors; AVX2's 16 hold 4 × 2. */
    private static final boolean WIDE = LANES >= 16;

    private static final int PANEL = WIDE ? 4 * LANES : 2 * LANES;

    /** Empty on x86 before AVX2, where the API would emulate fused multiply-add, very slowly. */
    static Optional<Kernels> ifFast() {
        boolean fast = LANES >= 8 || System.getProperty("os.arch", "").equals("aarch64");
        return fast ? Optional.of(new VectorKernels()) : Optional.empty();
    }

    @Override
    int strip() {
        return STRIP;
    }

    @Override
    int panel() {
        return PANEL;
    }

    @Override
    String description() {
        return SPECIES.vectorBitSize() + "-bit vector kernels";
    }

    @Override
    void multiply(
            float[] a,
            int aAt,
            int aStride,
            float[] b,
            int bAt,
            int depth,
            float[] start,
            int startAt,
            int startStride,
            float[] c,
            int cAt,
            int cStride) {
        if (WIDE) {
            multiplyWide(a, aAt, aStride, b, bAt, depth, start, startAt, startStride, c, cAt, cStride);
        } else {
            multiplyNarrow(a, aAt, aStride, b, bAt, depth, start, startAt, startStride, c, cAt, cStride);
        }
    }

    @Override
    void addTransposedProduct(
            float[] a, int aAt, int aStride, float[] b, int bAt, int bStride, int depth, float[] c, int cAt) {
        if (WIDE) {
            addTransposedProductWide(a, aAt, aStride, b, bAt, bStride, depth, c, cAt);
        } else {
            addTransposedProductNarrow(a, aAt, aStride, b, bAt, bStride, depth, c, cAt);
        }
    }

    @Override
    void sumRows(
            float[] parameters, int tableAt, int biasAt, int[] rows, int rowsAt, int count, float[] out, int outAt) {
        FloatVector sum0 = load(parameters, biasAt);
        FloatVector sum1 = load(parameters, biasAt + LANES);
        FloatVector sum2 = load(parameters, biasAt + 2 * LANES);
        FloatVector sum3 = load(parameters, biasAt + 3 * LANES);
        for (int i = 0; i < count; i++) {
            int row = tableAt + rows[rowsAt + i] * STRIP;
            sum0 = sum0.add(load(parameters, row));
            sum1 = sum1.add(load(parameters, row + LANES));
            sum2 = sum2.add(load(parameters, row + 2 * LANES));
            sum3 = sum3.add(load(parameters, row + 3 * LANES));
        }
        relu(sum0).intoArray(out, outAt);
        relu(sum1).intoArray(out, outAt + LANES);
        relu(sum2).intoArray(out, outAt + 2 * LANES);
        relu(sum3).intoArray(out, outAt + 3 * LANES);
    }

    @Override
    void addToRows(float[] values, int valuesAt, int[] rows, int rowsAt, int count, float[] table, int tableAt) {
        FloatVector value0 = load(values, valuesAt);
        FloatVector value1 = load(values, valuesAt + LANES);
        FloatVector value2 = load(values, valuesAt + 2 * LANES);
        FloatVector value3 = load(values, valuesAt + 3 * LANES);
        for (int i = 0; i < count; i++) {
            int row = tableAt + rows[rowsAt + i] * STRIP;
            load(table, row).add(value0).intoArray(table, row);
            load(table, row + LANES).add(value1).intoArray(table, row + LANES);
            load(table, row + 2 * LANES).add(value2).intoArray(table, row + 2 * LANES);
            load(table, row + 3 * LANES).add(value3).intoArray(table, row + 3 * LANES);
        }
    }

    @Override
    void relu(float[] values, int at, int length) {
        for (int i = at; i < at + length; i += LANES) {
            relu(load(values, i)).intoArray(values, i);
        }
    }

    @Override
    void addAndRelu(float[] values, float[] skip, int at, int length) {
        for (int i = at; i < at + length; i += LANES) {
            relu(load(values, i).add(load(skip, i))).intoArray(values, i);
        }
    }

    @Override
    void maskInactive(float[] gradient, float[] activation, int at, int length) {
        for (int i = at; i < at + length; i += LANES) {
            load(gradient, i)
                    .blend(0f, load(activation, i).compare(VectorOperators.LE, 0f))
                    .intoArray(gradient, i);
        }
    }

    @Override
    void addScaled(float factor, float[] x, int xAt, float[] y, int yAt, int length) {
        FloatVector factors = FloatVector.broadcast(SPECIES, factor);
        for (int i = 0; i < length; i += LANES) {
            factors.fma(load(x, xAt + i), load(y, yAt + i)).intoArray(y, yAt + i);
        }
    }

    @Override
    float dot(float[] x, int xAt, float[] y, int yAt, int length, float[] scratch) {
        FloatVector sums = FloatVector.zero(SPECIES);
        for (int i = 0; i < length; i += LANES) {
            sums = load(x, xAt + i).fma(load(y, yAt + i), sums);
        }
        // Not reduceLanes, whose order may change when the JIT compiles it.
        sums.intoArray(scratch, 0);
        float sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += scratch[lane];
        }
        return sum;
    }

    @Override
    void adam(float rate, float[] gradient, float[] mean, float[] variance, float[] parameters, int at, int length) {
        for (int i = at; i < at + length; i += LANES) {
            FloatVector g = load(gradient, i);
            FloatVector m = load(mean, i).mul(Adam.MEAN_DECAY).add(g.mul(1 - Adam.MEAN_DECAY));
            FloatVector v =
                    load(variance, i).mul(Adam.VARIANCE_DECAY).add(g.mul(g).mul(1 - Adam.VARIANCE_DECAY));
            load(parameters, i).sub(m.mul(rate).div(v.sqrt().add(Adam.EPSILON))).intoArray(parameters, i);
            m.intoArray(mean, i);
            v.intoArray(variance, i);
        }
    }

    private static void multiplyWide(
            float[] a,
            int aAt,
            int aStride,
            float[] b,
            int bAt,
            int depth,
            float[] start,
            int startAt,
            int startStride,
            float[] c,
            int cAt,
            int cStride) {
        FloatVector c00 = load(start, startAt);
        FloatVector c01 = load(start, startAt + LANES);
        FloatVector c02 = load(start, startAt + 2 * LANES);
        FloatVector c03 = load(start, startAt + 3 * LANES);
        FloatVector c10 = load(start, startAt + startStride);
        FloatVector c11 = load(start, startAt + startStride + LANES);
        FloatVector c12 = load(start, startAt + startStride + 2 * LANES);
        FloatVector c13 = load(start, startAt + startStride + 3 * LANES);
        FloatVector c20 = load(start, startAt + 2 * startStride);
        FloatVector c21 = load(start, startAt + 2 * startStride + LANES);
        FloatVector c22 = load(start, startAt + 2 * startStride + 2 * LANES);
        FloatVector c23 = load(start, startAt + 2 * startStride + 3 * LANES);
        FloatVector c30 = load(start, startAt + 3 * startStride);
        FloatVector c31 = load(start, startAt + 3 * startStride + LANES);
        FloatVector c32 = load(start, startAt + 3 * startStride + 2 * LANES);
        FloatVector c33 = load(start, startAt + 3 * startStride + 3 * LANES);
        for (int k = 0; k < depth; k++) {
            int row = bAt + k * PANEL;
            FloatVector b0 = load(b, row);
            FloatVector b1 = load(b, row + LANES);
            FloatVector b2 = load(b, row + 2 * LANES);
            FloatVector b3 = load(b, row + 3 * LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, a[aAt + k]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            c02 = a0.fma(b2, c02);
            c03 = a0.fma(b3, c03);
            FloatVector a1 = FloatVector.broadcast(SPECIES, a[aAt + aStride + k]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            c12 = a1.fma(b2, c12);
            c13 = a1.fma(b3, c13);
            FloatVector a2 = FloatVector.broadcast(SPECIES, a[aAt + 2 * aStride + k]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            c22 = a2.fma(b2, c22);
            c23 = a2.fma(b3, c23);
            FloatVector a3 = FloatVector.broadcast(SPECIES, a[aAt + 3 * aStride + k]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
            c32 = a3.fma(b2, c32);
            c33 = a3.fma(b3, c33);
        }
        c00.intoArray(c, cAt);
        c01.intoArray(c, cAt + LANES);
        c02.intoArray(c, cAt + 2 * LANES);
        c03.intoArray(c, cAt + 3 * LANES);
        c10.intoArray(c, cAt + cStride);
        c11.intoArray(c, cAt + cStride + LANES);
        c12.intoArray(c, cAt + cStride + 2 * LANES);
        c13.intoArray(c, cAt + cStride + 3 * LANES);
        c20.intoArray(c, cAt + 2 * cStride);
        c21.intoArray(c, cAt + 2 * cStride + LANES);
        c22.intoArray(c, cAt + 2 * cStride + 2 * LANES);
        c23.intoArray(c, cAt + 2 * cStride + 3 * LANES);
        c30.intoArray(c, cAt + 3 * cStride);
        c31.intoArray(c, cAt + 3 * cStride + LANES);
        c32.intoArray(c, cAt + 3 * cStride + 2 * LANES);
        c33.intoArray(c, cAt + 3 * cStride + 3 * LANES);
    }

    private static void addTransposedProductWide(
            float[] a, int aAt, int aStride, float[] b, int bAt, int bStride, int depth, float[] c, int cAt) {
        FloatVector c00 = load(c, cAt);
        FloatVector c01 = load(c, cAt + LANES);
        FloatVector c02 = load(c, cAt + 2 * LANES);
        FloatVector c03 = load(c, cAt + 3 * LANES);
        FloatVector c10 = load(c, cAt + 4 * LANES);
        FloatVector c11 = load(c, cAt + 5 * LANES);
        FloatVector c12 = load(c, cAt + 6 * LANES);
        FloatVector c13 = load(c, cAt + 7 * LANES);
        FloatVector c20 = load(c, cAt + 8 * LANES);
        FloatVector c21 = load(c, cAt + 9 * LANES);
        FloatVector c22 = load(c, cAt + 10 * LANES);
        FloatVector c23 = load(c, cAt + 11 * LANES);
        FloatVector c30 = load(c, cAt + 12 * LANES);
        FloatVector c31 = load(c, cAt + 13 * LANES);
        FloatVector c32 = load(c, cAt + 14 * LANES);
        FloatVector c33 = load(c, cAt + 15 * LANES);
        for (int k = 0; k < depth; k++) {
            int column = aAt + k * aStride;
            int row = bAt + k * bStride;
            FloatVector b0 = load(b, row);
            FloatVector b1 = load(b, row + LANES);
            FloatVector b2 = load(b, row + 2 * LANES);
            FloatVector b3 = load(b, row + 3 * LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, a[column]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            c02 = a0.fma(b2, c02);
            c03 = a0.fma(b3, c03);
            FloatVector a1 = FloatVector.broadcast(SPECIES, a[column + 1]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            c12 = a1.fma(b2, c12);
            c13 = a1.fma(b3, c13);
            FloatVector a2 = FloatVector.broadcast(SPECIES, a[column + 2]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            c22 = a2.fma(b2, c22);
            c23 = a2.fma(b3, c23);
            FloatVector a3 = FloatVector.broadcast(SPECIES, a[column + 3]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
            c32 = a3.fma(b2, c32);
            c33 = a3.fma(b3, c33);
        }
        c00.intoArray(c, cAt);
        c01.intoArray(c, cAt + LANES);
        c02.intoArray(c, cAt + 2 * LANES);
        c03.intoArray(c, cAt + 3 * LANES);
        c10.intoArray(c, cAt + 4 * LANES);
        c11.intoArray(c, cAt + 5 * LANES);
        c12.intoArray(c, cAt + 6 * LANES);
        c13.intoArray(c, cAt + 7 * LANES);
        c20.intoArray(c, cAt + 8 * LANES);
        c21.intoArray(c, cAt + 9 * LANES);
        c22.intoArray(c, cAt + 10 * LANES);
        c23.intoArray(c, cAt + 11 * LANES);
        c30.intoArray(c, cAt + 12 * LANES);
        c31.intoArray(c, cAt + 13 * LANES);
        c32.intoArray(c, cAt + 14 * LANES);
        c33.intoArray(c, cAt + 15 * LANES);
    }

    private static void multiplyNarrow(
            float[] a,
            int aAt,
            int aStride,
            float[] b,
            int bAt,
            int depth,
            float[] start,
            int startAt,
            int startStride,
            float[] c,
            int cAt,
            int cStride) {
        FloatVector c00 = load(start, startAt);
        FloatVector c01 = load(start, startAt + LANES);
        FloatVector c10 = load(start, startAt + startStride);
        FloatVector c11 = load(start, startAt + startStride + LANES);
        FloatVector c20 = load(start, startAt + 2 * startStride);
        FloatVector c21 = load(start, startAt + 2 * startStride + LANES);
        FloatVector c30 = load(start, startAt + 3 * startStride);
        FloatVector c31 = load(start, startAt + 3 * startStride + LANES);
        for (int k = 0; k < depth; k++) {
            int row = bAt + k * PANEL;
            FloatVector b0 = load(b, row);
            FloatVector b1 = load(b, row + LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, a[aAt + k]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            FloatVector a1 = FloatVector.broadcast(SPECIES, a[aAt + aStride + k]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            FloatVector a2 = FloatVector.broadcast(SPECIES, a[aAt + 2 * aStride + k]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            FloatVector a3 = FloatVector.broadcast(SPECIES, a[aAt + 3 * aStride + k]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
        }
        c00.intoArray(c, cAt);
        c01.intoArray(c, cAt + LANES);
        c10.intoArray(c, cAt + cStride);
        c11.intoArray(c, cAt + cStride + LANES);
        c20.intoArray(c, cAt + 2 * cStride);
        c21.intoArray(c, cAt + 2 * cStride + LANES);
        c30.intoArray(c, cAt + 3 * cStride);
        c31.intoArray(c, cAt + 3 * cStride + LANES);
    }

    private static void addTransposedProductNarrow(
            float[] a, int aAt, int aStride, float[] b, int bAt, int bStride, int depth, float[] c, int cAt) {
        FloatVector c00 = load(c, cAt);
        FloatVector c01 = load(c, cAt + LANES);
        FloatVector c10 = load(c, cAt + 2 * LANES);
        FloatVector c11 = load(c, cAt + 3 * LANES);
        FloatVector c20 = load(c, cAt + 4 * LANES);
        FloatVector c21 = load(c, cAt + 5 * LANES);
        FloatVector c30 = load(c, cAt + 6 * LANES);
        FloatVector c31 = load(c, cAt + 7 * LANES);
        for (int k = 0; k < depth; k++) {
            int column = aAt + k * aStride;
            int row = bAt + k * bStride;
            FloatVector b0 = load(b, row);
            FloatVector b1 = load(b, row + LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, a[column]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            FloatVector a1 = FloatVector.broadcast(SPECIES, a[column + 1]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            FloatVector a2 = FloatVector.broadcast(SPECIES, a[column + 2]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            FloatVector a3 = FloatVector.broadcast(SPECIES, a[column + 3]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
        }
        c00.intoArray(c, cAt);
        c01.intoArray(c, cAt + LANES);
        c10.intoArray(c, cAt + 2 * LANES);
        c11.intoArray(c, cAt + 3 * LANES);
        c20.intoArray(c, cAt + 4 * LANES);
        c21.intoArray(c, cAt + 5 * LANES);
        c30.intoArray(c, cAt + 6 * LANES);
        c31.intoArray(c, cAt + 7 * LANES);
    }

    private static FloatVector load(float[] values, int at) {
        return FloatVector.fromArray(SPECIES, values, at);
    }

    /** A compare and a blend are cheaper than max, which must handle NaN and negative zero. */
    private static FloatVector relu(FloatVector values) {
        return values.blend(0f, values.lt(0f));
    }
}
