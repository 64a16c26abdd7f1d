package org.unscramble.network.cpu;

import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Products that skip the zeros which a ReLU leaves in activations and their gradients: half of them or more. With AVX2's
 * 16 registers this beats a tile of 4 rows by 2 vectors, and JDKs differ in which larger ones they compile well.
 * The rules of {@link VectorKernels} apply.
 */
final class VectorSparseProducts implements Products {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int PANEL = 8 * LANES;

    /** The terms of a sum that one mask covers. So many rows of a panel also fit the first-level cache. */
    private static final int BLOCK = Long.SIZE;

    private static final int[] BITS =
            IntStream.range(0, Integer.SIZE).map(bit -> 1 << bit).toArray();

    @Override
    public int panel() {
        return PANEL;
    }

    @Override
    public void multiply(Rows input, int count, Panels weights, Rows start, Rows output) {
        long[] masks = new long[count];
        for (int k = 0; k < input.columns(); k += BLOCK) {
            findNonZeros(input, 0, count, k, masks);
            Rows sums = k == 0 ? start : output;
            for (int column = 0; column < output.columns(); column += PANEL) {
                int panelAt = weights.at(k, column);
                for (int row = 0; row < count; row++) {
                    if (output.columns() - column > PANEL / 2) {
                        addTerms(
                                masks[row],
                                input.values(),
                                input.at(row) + k,
                                1,
                                weights.values(),
                                panelAt,
                                PANEL,
                                sums.values(),
                                sums.at(row) + column,
                                output.values(),
                                output.at(row) + column);
                    } else {
                        addHalfTerms(
                                masks[row],
                                input.values(),
                                input.at(row) + k,
                                1,
                                weights.values(),
                                panelAt,
                                PANEL,
                                sums.values(),
                                sums.at(row) + column,
                                output.values(),
                                output.at(row) + column);
                    }
                }
            }
        }
    }

    @Override
    public void addTransposedProduct(Rows input, Rows delta, int count, Panels gradient) {
        long[] masks = new long[BLOCK];
        for (int first = 0; first < input.columns(); first += BLOCK) {
            int units = Math.min(BLOCK, input.columns() - first);
            for (int row = 0; row < count; row += BLOCK) {
                findNonZeros(input, row, Math.min(BLOCK, count - row), first, masks);
                transposeBits(masks);
                for (int column = 0; column < delta.columns(); column += PANEL) {
                    for (int unit = 0; unit < units; unit++) {
                        int at = gradient.at(first + unit, column);
                        if (delta.columns() - column > PANEL / 2) {
                            addTerms(
                                    masks[unit],
                                    input.values(),
                                    input.at(row) + first + unit,
                                    input.stride(),
                                    delta.values(),
                                    delta.at(row) + column,
                                    delta.stride(),
                                    gradient.values(),
                                    at,
                                    gradient.values(),
                                    at);
                        } else {
                            addHalfTerms(
                                    masks[unit],
                                    input.values(),
                                    input.at(row) + first + unit,
                                    input.stride(),
                                    delta.values(),
                                    delta.at(row) + column,
                                    delta.stride(),
                                    gradient.values(),
                                    at,
                                    gradient.values(),
                                    at);
                        }
                    }
                }
            }
        }
    }

    /** For each of some rows, a bit for each column of a block. Further masks are cleared. */
    private static void findNonZeros(Rows rows, int first, int count, int column, long[] masks) {
        boolean wholeBlock = column + Integer.SIZE < rows.columns();
        for (int i = 0; i < count; i++) {
            int at = rows.at(first + i) + column;
            long high = wholeBlock ? nonZeros(rows.values(), at + Integer.SIZE) : 0;
            masks[i] = high << Integer.SIZE | Integer.toUnsignedLong(nonZeros(rows.values(), at));
        }
        Arrays.fill(masks, count, masks.length, 0);
    }

    /** Not VectorMask.toLong, which JDK 17 does not compile to an instruction. */
    private static int nonZeros(float[] values, int at) {
        IntVector found = IntVector.zero(INTS);
        for (int i = 0; i < Integer.SIZE; i += LANES) {
            IntVector bits = fromArray(SPECIES, values, at + i).reinterpretAsInts();
            found = IntVector.fromArray(INTS, BITS, i).blend(0, bits.eq(0)).or(found);
        }
        return IntVector.zero(INTS).or(found).reduceLanes(VectorOperators.OR);
    }

    /** Of a square of bits, by swapping the off-diagonal quarters of ever smaller squares. */
    private static void transposeBits(long[] square) {
        long lowHalves = 0xFFFF_FFFFL;
        for (int side = BLOCK / 2; side > 0; side /= 2, lowHalves ^= lowHalves << side) {
            for (int corner = 0; corner < BLOCK; corner += 2 * side) {
                for (int row = corner; row < corner + side; row++) {
                    long differing = ((square[row] >>> side) ^ square[row + side]) & lowHalves;
                    square[row] ^= differing << side;
                    square[row + side] ^= differing;
                }
            }
        }
    }

    /** One panel's width of c = start + the sum of a[k] · (row k of b), over the bits k of the mask. */
    private static void addTerms(
            long mask,
            float[] a,
            int aAt,
            int aStride,
            float[] b,
            int bAt,
            int bStride,
            float[] start,
            int startAt,
            float[] c,
            int cAt) {
        int from = startAt & VectorKernels.INDICES;
        int to = cAt & VectorKernels.INDICES;
        FloatVector sum0 = fromArray(SPECIES, start, from);
        FloatVector sum1 = fromArray(SPECIES, start, from + LANES);
        FloatVector sum2 = fromArray(SPECIES, start, from + 2 * LANES);
        FloatVector sum3 = fromArray(SPECIES, start, from + 3 * LANES);
        FloatVector sum4 = fromArray(SPECIES, start, from + 4 * LANES);
        FloatVector sum5 = fromArray(SPECIES, start, from + 5 * LANES);
        FloatVector sum6 = fromArray(SPECIES, start, from + 6 * LANES);
        FloatVector sum7 = fromArray(SPECIES, start, from + 7 * LANES);
        for (long left = mask; left != 0; left &= left - 1) {
            int k = Long.numberOfTrailingZeros(left);
            int row = (bAt + k * bStride) & VectorKernels.INDICES;
            FloatVector factor = FloatVector.broadcast(SPECIES, a[aAt + k * aStride]);
            sum0 = factor.fma(fromArray(SPECIES, b, row), sum0);
            sum1 = factor.fma(fromArray(SPECIES, b, row + LANES), sum1);
            sum2 = factor.fma(fromArray(SPECIES, b, row + 2 * LANES), sum2);
            sum3 = factor.fma(fromArray(SPECIES, b, row + 3 * LANES), sum3);
            sum4 = factor.fma(fromArray(SPECIES, b, row + 4 * LANES), sum4);
            sum5 = factor.fma(fromArray(SPECIES, b, row + 5 * LANES), sum5);
            sum6 = factor.fma(fromArray(SPECIES, b, row + 6 * LANES), sum6);
            sum7 = factor.fma(fromArray(SPECIES, b, row + 7 * LANES), sum7);
        }
        sum0.intoArray(c, to);
        sum1.intoArray(c, to + LANES);
        sum2.intoArray(c, to + 2 * LANES);
        sum3.intoArray(c, to + 3 * LANES);
        sum4.intoArray(c, to + 4 * LANES);
        sum5.intoArray(c, to + 5 * LANES);
        sum6.intoArray(c, to + 6 * LANES);
        sum7.intoArray(c, to + 7 * LANES);
    }

    /** The same for the left half of a panel. */
    private static void addHalfTerms(
            long mask,
            float[] a,
            int aAt,
            int aStride,
            float[] b,
            int bAt,
            int bStride,
            float[] start,
            int startAt,
            float[] c,
            int cAt) {
        int from = startAt & VectorKernels.INDICES;
        int to = cAt & VectorKernels.INDICES;
        FloatVector sum0 = fromArray(SPECIES, start, from);
        FloatVector sum1 = fromArray(SPECIES, start, from + LANES);
        FloatVector sum2 = fromArray(SPECIES, start, from + 2 * LANES);
        FloatVector sum3 = fromArray(SPECIES, start, from + 3 * LANES);
        for (long left = mask; left != 0; left &= left - 1) {
            int k = Long.numberOfTrailingZeros(left);
            int row = (bAt + k * bStride) & VectorKernels.INDICES;
            FloatVector factor = FloatVector.broadcast(SPECIES, a[aAt + k * aStride]);
            sum0 = factor.fma(fromArray(SPECIES, b, row), sum0);
            sum1 = factor.fma(fromArray(SPECIES, b, row + LANES), sum1);
            sum2 = factor.fma(fromArray(SPECIES, b, row + 2 * LANES), sum2);
            sum3 = factor.fma(fromArray(SPECIES, b, row + 3 * LANES), sum3);
        }
        sum0.intoArray(c, to);
        sum1.intoArray(c, to + LANES);
        sum2.intoArray(c, to + 2 * LANES);
        sum3.intoArray(c, to + 3 * LANES);
    }
}
