package org.unscramble.network.cpu;

import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Products in tiles of 4 rows by 4 vectors, for AVX-512's 32 registers. The rules of {@link VectorKernels} apply. */
final class VectorTiledProducts implements Products {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int PANEL = 4 * LANES;
    private static final int TILE_ROWS = 4;

    /** The floats of a panel that are used at a time: few enough for the first-level cache. */
    private static final int PANEL_BLOCK = 8192;

    @Override
    public int panel() {
        return PANEL;
    }

    @Override
    public void multiply(Rows input, int count, Panels weights, Rows start, Rows output) {
        int block = PANEL_BLOCK / PANEL;
        for (int column = 0; column < output.columns(); column += PANEL) {
            for (int k = 0; k < input.columns(); k += block) {
                int depth = Math.min(block, input.columns() - k);
                Rows sums = k == 0 ? start : output;
                for (int row = 0; row < count; row += TILE_ROWS) {
                    if (output.columns() - column > PANEL / 2) {
                        multiplyTile(
                                input.values(),
                                input.at(row) + k,
                                input.stride(),
                                weights.values(),
                                weights.at(k, column),
                                depth,
                                sums.values(),
                                sums.at(row) + column,
                                sums.stride(),
                                output.values(),
                                output.at(row) + column,
                                output.stride());
                    } else {
                        multiplyHalfTile(
                                input.values(),
                                input.at(row) + k,
                                input.stride(),
                                weights.values(),
                                weights.at(k, column),
                                depth,
                                sums.values(),
                                sums.at(row) + column,
                                sums.stride(),
                                output.values(),
                                output.at(row) + column,
                                output.stride());
                    }
                }
            }
        }
    }

    @Override
    public void addTransposedProduct(Rows input, Rows delta, int count, Panels gradient) {
        for (int column = 0; column < delta.columns(); column += PANEL) {
            for (int unit = 0; unit < input.columns(); unit += TILE_ROWS) {
                if (delta.columns() - column > PANEL / 2) {
                    addTransposedTile(
                            input.values(),
                            input.origin() + unit,
                            input.stride(),
                            delta.values(),
                            delta.origin() + column,
                            delta.stride(),
                            count,
                            gradient.values(),
                            gradient.at(unit, column));
                } else {
                    addTransposedHalfTile(
                            input.values(),
                            input.origin() + unit,
                            input.stride(),
                            delta.values(),
                            delta.origin() + column,
                            delta.stride(),
                            count,
                            gradient.values(),
                            gradient.at(unit, column));
                }
            }
        }
    }

    /** Element (row, k) of a is at {@code aAt + row * aStride + k}, and b has {@code depth} rows of a panel. */
    private static void multiplyTile(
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
        FloatVector c00 = fromArray(SPECIES, start, startAt);
        FloatVector c01 = fromArray(SPECIES, start, startAt + LANES);
        FloatVector c02 = fromArray(SPECIES, start, startAt + 2 * LANES);
        FloatVector c03 = fromArray(SPECIES, start, startAt + 3 * LANES);
        FloatVector c10 = fromArray(SPECIES, start, startAt + startStride);
        FloatVector c11 = fromArray(SPECIES, start, startAt + startStride + LANES);
        FloatVector c12 = fromArray(SPECIES, start, startAt + startStride + 2 * LANES);
        FloatVector c13 = fromArray(SPECIES, start, startAt + startStride + 3 * LANES);
        FloatVector c20 = fromArray(SPECIES, start, startAt + 2 * startStride);
        FloatVector c21 = fromArray(SPECIES, start, startAt + 2 * startStride + LANES);
        FloatVector c22 = fromArray(SPECIES, start, startAt + 2 * startStride + 2 * LANES);
        FloatVector c23 = fromArray(SPECIES, start, startAt + 2 * startStride + 3 * LANES);
        FloatVector c30 = fromArray(SPECIES, start, startAt + 3 * startStride);
        FloatVector c31 = fromArray(SPECIES, start, startAt + 3 * startStride + LANES);
        FloatVector c32 = fromArray(SPECIES, start, startAt + 3 * startStride + 2 * LANES);
        FloatVector c33 = fromArray(SPECIES, start, startAt + 3 * startStride + 3 * LANES);
        for (int k = 0; k < depth; k++) {
            int row = bAt + k * PANEL;
            FloatVector b0 = fromArray(SPECIES, b, row);
            FloatVector b1 = fromArray(SPECIES, b, row + LANES);
            FloatVector b2 = fromArray(SPECIES, b, row + 2 * LANES);
            FloatVector b3 = fromArray(SPECIES, b, row + 3 * LANES);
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

    /** Row k of a starts at {@code aAt + k * aStride}, and c's rows lie one after another. */
    private static void addTransposedTile(
            float[] a, int aAt, int aStride, float[] b, int bAt, int bStride, int depth, float[] c, int cAt) {
        FloatVector c00 = fromArray(SPECIES, c, cAt);
        FloatVector c01 = fromArray(SPECIES, c, cAt + LANES);
        FloatVector c02 = fromArray(SPECIES, c, cAt + 2 * LANES);
        FloatVector c03 = fromArray(SPECIES, c, cAt + 3 * LANES);
        FloatVector c10 = fromArray(SPECIES, c, cAt + 4 * LANES);
        FloatVector c11 = fromArray(SPECIES, c, cAt + 5 * LANES);
        FloatVector c12 = fromArray(SPECIES, c, cAt + 6 * LANES);
        FloatVector c13 = fromArray(SPECIES, c, cAt + 7 * LANES);
        FloatVector c20 = fromArray(SPECIES, c, cAt + 8 * LANES);
        FloatVector c21 = fromArray(SPECIES, c, cAt + 9 * LANES);
        FloatVector c22 = fromArray(SPECIES, c, cAt + 10 * LANES);
        FloatVector c23 = fromArray(SPECIES, c, cAt + 11 * LANES);
        FloatVector c30 = fromArray(SPECIES, c, cAt + 12 * LANES);
        FloatVector c31 = fromArray(SPECIES, c, cAt + 13 * LANES);
        FloatVector c32 = fromArray(SPECIES, c, cAt + 14 * LANES);
        FloatVector c33 = fromArray(SPECIES, c, cAt + 15 * LANES);
        for (int k = 0; k < depth; k++) {
            int column = aAt + k * aStride;
            int row = bAt + k * bStride;
            FloatVector b0 = fromArray(SPECIES, b, row);
            FloatVector b1 = fromArray(SPECIES, b, row + LANES);
            FloatVector b2 = fromArray(SPECIES, b, row + 2 * LANES);
            FloatVector b3 = fromArray(SPECIES, b, row + 3 * LANES);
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

    /** The same for the left half of a panel. */
    private static void multiplyHalfTile(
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
        FloatVector c00 = fromArray(SPECIES, start, startAt);
        FloatVector c01 = fromArray(SPECIES, start, startAt + LANES);
        FloatVector c10 = fromArray(SPECIES, start, startAt + startStride);
        FloatVector c11 = fromArray(SPECIES, start, startAt + startStride + LANES);
        FloatVector c20 = fromArray(SPECIES, start, startAt + 2 * startStride);
        FloatVector c21 = fromArray(SPECIES, start, startAt + 2 * startStride + LANES);
        FloatVector c30 = fromArray(SPECIES, start, startAt + 3 * startStride);
        FloatVector c31 = fromArray(SPECIES, start, startAt + 3 * startStride + LANES);
        for (int k = 0; k < depth; k++) {
            int row = bAt + k * PANEL;
            FloatVector b0 = fromArray(SPECIES, b, row);
            FloatVector b1 = fromArray(SPECIES, b, row + LANES);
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

    /** The same for the left half of a panel. */
    private static void addTransposedHalfTile(
            float[] a, int aAt, int aStride, float[] b, int bAt, int bStride, int depth, float[] c, int cAt) {
        FloatVector c00 = fromArray(SPECIES, c, cAt);
        FloatVector c01 = fromArray(SPECIES, c, cAt + LANES);
        FloatVector c10 = fromArray(SPECIES, c, cAt + 4 * LANES);
        FloatVector c11 = fromArray(SPECIES, c, cAt + 5 * LANES);
        FloatVector c20 = fromArray(SPECIES, c, cAt + 8 * LANES);
        FloatVector c21 = fromArray(SPECIES, c, cAt + 9 * LANES);
        FloatVector c30 = fromArray(SPECIES, c, cAt + 12 * LANES);
        FloatVector c31 = fromArray(SPECIES, c, cAt + 13 * LANES);
        for (int k = 0; k < depth; k++) {
            int column = aAt + k * aStride;
            int row = bAt + k * bStride;
            FloatVector b0 = fromArray(SPECIES, b, row);
            FloatVector b1 = fromArray(SPECIES, b, row + LANES);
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
        c10.intoArray(c, cAt + 4 * LANES);
        c11.intoArray(c, cAt + 5 * LANES);
        c20.intoArray(c, cAt + 8 * LANES);
        c21.intoArray(c, cAt + 9 * LANES);
        c30.intoArray(c, cAt + 12 * LANES);
        c31.intoArray(c, cAt + 13 * LANES);
    }
}
