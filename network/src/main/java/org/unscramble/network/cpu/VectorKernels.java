package org.unscramble.network.cpu;

import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.Objects;
import java.util.Optional;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.unscramble.network.Adam;

/**
 * Kernels on the Vector API. A vector that crosses a call which the JIT does not inline is put on the heap, and whether
 * it inlines a helper differs from run to run. So tiles are written out in local variables, no kernel calls a helper,
 * and conf/jvm.options keeps kernels from being inlined into callers, where the JIT's budget for inlining can run out.
 *
 * <p>A sum that a loop carries is always an argument, as in {@code row.add(sum)}. As the receiver its class is known only
 * from a profile, and a kernel that is compiled before there is one puts it on the heap for good.
 *
 * <p>ReLU is a compare and a blend, which is cheaper than max with its care for NaN and negative zero.
 */
sealed class VectorKernels extends Kernels permits VectorNarrowKernels {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int STRIP = 4 * LANES;

    /** Changes no index. It tells the JIT that one cannot overflow, so that offsets from it cost no instructions. */
    static final int INDICES = (1 << 30) - 1;

    private final Products products;

    VectorKernels(Products products) {
        this.products = products;
    }

    /** Empty on x86 before AVX2, where the API would emulate fused multiply-add, very slowly. */
    static Optional<Kernels> ifFast() {
        boolean fast = LANES >= 8 || System.getProperty("os.arch", "").equals("aarch64");
        Products products = LANES >= 16 ? new VectorTiledProducts() : new VectorSparseProducts();
        return fast ? Optional.of(new VectorKernels(products)) : Optional.empty();
    }

    @Override
    public int strip() {
        return STRIP;
    }

    @Override
    public Kernels forFirstLayer(int units) {
        return units <= VectorNarrowKernels.STRIP && VectorNarrowKernels.STRIP < STRIP
                ? new VectorNarrowKernels(products)
                : this;
    }

    @Override
    public Products products() {
        return products;
    }

    @Override
    String description() {
        return SPECIES.vectorBitSize() + "-bit vector kernels";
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
        int from = startAt & INDICES;
        int to = outAt & INDICES;
        FloatVector sum0 = fromArray(SPECIES, start, from);
        FloatVector sum1 = fromArray(SPECIES, start, from + LANES);
        FloatVector sum2 = fromArray(SPECIES, start, from + 2 * LANES);
        FloatVector sum3 = fromArray(SPECIES, start, from + 3 * LANES);
        for (int i = 0; i < count; i++) {
            int row = (tableAt + rows[rowsAt + i] * stride) & INDICES;
            sum0 = fromArray(SPECIES, table, row).add(sum0);
            sum1 = fromArray(SPECIES, table, row + LANES).add(sum1);
            sum2 = fromArray(SPECIES, table, row + 2 * LANES).add(sum2);
            sum3 = fromArray(SPECIES, table, row + 3 * LANES).add(sum3);
        }
        sum0.blend(floor, sum0.lt(floor)).intoArray(out, to);
        sum1.blend(floor, sum1.lt(floor)).intoArray(out, to + LANES);
        sum2.blend(floor, sum2.lt(floor)).intoArray(out, to + 2 * LANES);
        sum3.blend(floor, sum3.lt(floor)).intoArray(out, to + 3 * LANES);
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
        int at = sumsAt & INDICES;
        int to = outAt & INDICES;
        FloatVector sum0 = fromArray(SPECIES, sums, at);
        FloatVector sum1 = fromArray(SPECIES, sums, at + LANES);
        FloatVector sum2 = fromArray(SPECIES, sums, at + 2 * LANES);
        FloatVector sum3 = fromArray(SPECIES, sums, at + 3 * LANES);
        for (int i = 0; i < length; i += 2) {
            int gained = (tableAt + Objects.checkIndex(changes[i], rows) * STRIP) & INDICES;
            int lost = (tableAt + Objects.checkIndex(changes[i + 1], rows) * STRIP) & INDICES;
            sum0 = fromArray(SPECIES, table, gained)
                    .sub(fromArray(SPECIES, table, lost))
                    .add(sum0);
            sum1 = fromArray(SPECIES, table, gained + LANES)
                    .sub(fromArray(SPECIES, table, lost + LANES))
                    .add(sum1);
            sum2 = fromArray(SPECIES, table, gained + 2 * LANES)
                    .sub(fromArray(SPECIES, table, lost + 2 * LANES))
                    .add(sum2);
            sum3 = fromArray(SPECIES, table, gained + 3 * LANES)
                    .sub(fromArray(SPECIES, table, lost + 3 * LANES))
                    .add(sum3);
        }
        sum0.intoArray(sums, at);
        sum1.intoArray(sums, at + LANES);
        sum2.intoArray(sums, at + 2 * LANES);
        sum3.intoArray(sums, at + 3 * LANES);
        sum0.blend(0f, sum0.lt(0f)).intoArray(out, to);
        sum1.blend(0f, sum1.lt(0f)).intoArray(out, to + LANES);
        sum2.blend(0f, sum2.lt(0f)).intoArray(out, to + 2 * LANES);
        sum3.blend(0f, sum3.lt(0f)).intoArray(out, to + 3 * LANES);
    }

    @Override
    long spin(int rounds, float[] scratch) {
        FloatVector half = FloatVector.broadcast(SPECIES, 0.5f);
        FloatVector sum0 = fromArray(SPECIES, scratch, 0);
        FloatVector sum1 = fromArray(SPECIES, scratch, 1);
        FloatVector sum2 = fromArray(SPECIES, scratch, 2);
        FloatVector sum3 = fromArray(SPECIES, scratch, 3);
        FloatVector sum4 = fromArray(SPECIES, scratch, 4);
        FloatVector sum5 = fromArray(SPECIES, scratch, 5);
        FloatVector sum6 = fromArray(SPECIES, scratch, 6);
        FloatVector sum7 = fromArray(SPECIES, scratch, 7);
        FloatVector sum8 = fromArray(SPECIES, scratch, 8);
        FloatVector sum9 = fromArray(SPECIES, scratch, 9);
        FloatVector sum10 = fromArray(SPECIES, scratch, 10);
        FloatVector sum11 = fromArray(SPECIES, scratch, 11);
        for (int round = 0; round < rounds; round++) {
            sum0 = half.fma(half, sum0);
            sum1 = half.fma(half, sum1);
            sum2 = half.fma(half, sum2);
            sum3 = half.fma(half, sum3);
            sum4 = half.fma(half, sum4);
            sum5 = half.fma(half, sum5);
            sum6 = half.fma(half, sum6);
            sum7 = half.fma(half, sum7);
            sum8 = half.fma(half, sum8);
            sum9 = half.fma(half, sum9);
            sum10 = half.fma(half, sum10);
            sum11 = half.fma(half, sum11);
        }
        sum0.intoArray(scratch, 0);
        sum1.intoArray(scratch, 1);
        sum2.intoArray(scratch, 2);
        sum3.intoArray(scratch, 3);
        sum4.intoArray(scratch, 4);
        sum5.intoArray(scratch, 5);
        sum6.intoArray(scratch, 6);
        sum7.intoArray(scratch, 7);
        sum8.intoArray(scratch, 8);
        sum9.intoArray(scratch, 9);
        sum10.intoArray(scratch, 10);
        sum11.intoArray(scratch, 11);
        return 12L * LANES * rounds;
    }

    @Override
    public void relu(float[] values, int at, int length) {
        for (int i = at; i < at + length; i += LANES) {
            FloatVector sum = fromArray(SPECIES, values, i);
            sum.blend(0f, sum.lt(0f)).intoArray(values, i);
        }
    }

    @Override
    public void addAndRelu(float[] values, float[] skip, int at, int length) {
        for (int i = at; i < at + length; i += LANES) {
            FloatVector sum = fromArray(SPECIES, values, i).add(fromArray(SPECIES, skip, i));
            sum.blend(0f, sum.lt(0f)).intoArray(values, i);
        }
    }

    @Override
    public void maskInactive(float[] gradient, int at, float[] activation, int activationAt, int length) {
        for (int i = 0; i < length; i += LANES) {
            fromArray(SPECIES, gradient, at + i)
                    .blend(0f, fromArray(SPECIES, activation, activationAt + i).compare(VectorOperators.LE, 0f))
                    .intoArray(gradient, at + i);
        }
    }

    @Override
    public void addScaled(float factor, float[] x, int xAt, float[] y, int yAt, int length) {
        FloatVector factors = FloatVector.broadcast(SPECIES, factor);
        for (int i = 0; i < length; i += LANES) {
            factors.fma(fromArray(SPECIES, x, xAt + i), fromArray(SPECIES, y, yAt + i))
                    .intoArray(y, yAt + i);
        }
    }

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public float dot(float[] x, int xAt, float[] y, int yAt, int length, float[] scratch) {
        FloatVector sums = FloatVector.zero(SPECIES);
        for (int i = 0; i < length; i += LANES) {
            sums = fromArray(SPECIES, x, xAt + i).fma(fromArray(SPECIES, y, yAt + i), sums);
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
    public void adam(float rate, float[] gradient, float[] mean, float[] variance, int at, int length) {
        for (int i = at; i < at + length; i += LANES) {
            FloatVector g = fromArray(SPECIES, gradient, i);
            FloatVector m = fromArray(SPECIES, mean, i).mul(Adam.MEAN_DECAY).add(g.mul(1 - Adam.MEAN_DECAY));
            FloatVector v = fromArray(SPECIES, variance, i)
                    .mul(Adam.VARIANCE_DECAY)
                    .add(g.mul(g).mul(1 - Adam.VARIANCE_DECAY));
            m.mul(-rate).div(v.sqrt().add(Adam.EPSILON)).intoArray(gradient, i);
            m.intoArray(mean, i);
            v.intoArray(variance, i);
        }
    }
}
