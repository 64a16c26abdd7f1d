package org.unscramble.network.cpu;

import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.Objects;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * For a first layer of so few units that a row of its weights is one cache line. A strip is a low and a high vector, which with
 * AVX-512 are the same one. The rules of {@link VectorKernels} apply.
 */
final class VectorNarrowKernels extends VectorKernels {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    static final int STRIP = Math.max(16, SPECIES.length());
    private static final int HIGH = STRIP - SPECIES.length();

    VectorNarrowKernels(Products products) {
        super(products);
    }

    @Override
    public int strip() {
        return STRIP;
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
        FloatVector low = fromArray(SPECIES, start, startAt);
        FloatVector high = fromArray(SPECIES, start, startAt + HIGH);
        for (int i = 0; i < count; i++) {
            int row = (tableAt + rows[rowsAt + i] * stride) & INDICES;
            low = fromArray(SPECIES, table, row).add(low);
            high = fromArray(SPECIES, table, row + HIGH).add(high);
        }
        low.blend(floor, low.lt(floor)).intoArray(out, outAt);
        high.blend(floor, high.lt(floor)).intoArray(out, outAt + HIGH);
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
        FloatVector low = fromArray(SPECIES, sums, sumsAt);
        FloatVector high = fromArray(SPECIES, sums, sumsAt + HIGH);
        for (int i = 0; i < length; i += 2) {
            int gained = (tableAt + Objects.checkIndex(changes[i], rows) * STRIP) & INDICES;
            int lost = (tableAt + Objects.checkIndex(changes[i + 1], rows) * STRIP) & INDICES;
            low = fromArray(SPECIES, table, gained)
                    .sub(fromArray(SPECIES, table, lost))
                    .add(low);
            high = fromArray(SPECIES, table, gained + HIGH)
                    .sub(fromArray(SPECIES, table, lost + HIGH))
                    .add(high);
        }
        low.intoArray(sums, sumsAt);
        high.intoArray(sums, sumsAt + HIGH);
        low.blend(0f, low.lt(0f)).intoArray(out, outAt);
        high.blend(0f, high.lt(0f)).intoArray(out, outAt + HIGH);
    }
}
