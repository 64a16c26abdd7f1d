package org.unscramble.network.cpu;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.unscramble.network.cpu.Rows.ORIGIN;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.unscramble.network.integers.IntegerNetwork;
import org.unscramble.network.integers.RowChanges;

/**
 * The inner loops of an {@link IntegerNetwork}. The rules of {@link VectorKernels} apply. Sums of shorts may wrap. A loop
 * that ends on {@code !=} and masks its index is one that the JIT must not unroll, since it would run out of registers.
 */
public final class VectorIntegerKernels {
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = INTS.length();
    private static final int WIDE = 2 * LANES;
    private static final int INDICES = VectorKernels.INDICES;

    /** Where the data of an array of shorts start, as {@link Rows#ORIGIN} for ints and floats. */
    public static final int SHORT_ORIGIN = 2 * ORIGIN;

    /** The units of the first layer that are summed at once. */
    public static final int STRIP = 8 * WIDE;

    /** The shorts that hold a strip's weights in one row, and the ints that hold its outputs. */
    public static final int PAIRS = STRIP / 2;

    /** The columns of the second layer that are multiplied at once. */
    public static final int WIDE_PANEL = 4 * LANES;

    public static final int NARROW_PANEL = 2 * LANES;

    /** The states that go through the later layers side by side. */
    public static final int GROUP = 4 * LANES;

    /** The states whose first-layer outputs are in the first-level cache together. */
    public static final int RUN = 16;

    public static final int FEWEST_SLOTS = LANES;

    /** A unit's output is its sum times its factor, without so many low bits. */
    public static final int FACTOR_BITS = 6;

    private VectorIntegerKernels() {}

    /**
     * One strip of the first layer for a run of states, whose {@link RowChanges} start at {@code next}. Returns where those
     * of the next run start. A short of the table holds two weights of 7 bits, so two rows add without a carry between them.
     * A state's sums are those of whole shorts, and then those of their high bytes. The biases follow the last state's sums.
     */
    public static int sumRows(short[] table, int[] rows, int next, int count, short[] sums) {
        int at = next;
        for (int state = 0; state < count; state++) {
            int afresh = rows[at++];
            int changed = rows[at++];
            int from = (SHORT_ORIGIN + (afresh > 0 ? RUN : (state - 1) & (RUN - 1)) * STRIP) & INDICES;
            ShortVector whole0 = ShortVector.fromArray(SHORTS, sums, from);
            ShortVector high0 = ShortVector.fromArray(SHORTS, sums, from + PAIRS);
            ShortVector whole1 = ShortVector.fromArray(SHORTS, sums, from + WIDE);
            ShortVector high1 = ShortVector.fromArray(SHORTS, sums, from + PAIRS + WIDE);
            ShortVector whole2 = ShortVector.fromArray(SHORTS, sums, from + 2 * WIDE);
            ShortVector high2 = ShortVector.fromArray(SHORTS, sums, from + PAIRS + 2 * WIDE);
            ShortVector whole3 = ShortVector.fromArray(SHORTS, sums, from + 3 * WIDE);
            ShortVector high3 = ShortVector.fromArray(SHORTS, sums, from + PAIRS + 3 * WIDE);
            for (int end = at + afresh; at != end; at = (at + 2) & INDICES) {
                int one = rows[at] & INDICES;
                int other = rows[at + 1] & INDICES;
                ShortVector both0 =
                        ShortVector.fromArray(SHORTS, table, one).add(ShortVector.fromArray(SHORTS, table, other));
                whole0 = both0.add(whole0);
                high0 = both0.lanewise(LSHR, Byte.SIZE).add(high0);
                ShortVector both1 = ShortVector.fromArray(SHORTS, table, one + WIDE)
                        .add(ShortVector.fromArray(SHORTS, table, other + WIDE));
                whole1 = both1.add(whole1);
                high1 = both1.lanewise(LSHR, Byte.SIZE).add(high1);
                ShortVector both2 = ShortVector.fromArray(SHORTS, table, one + 2 * WIDE)
                        .add(ShortVector.fromArray(SHORTS, table, other + 2 * WIDE));
                whole2 = both2.add(whole2);
                high2 = both2.lanewise(LSHR, Byte.SIZE).add(high2);
                ShortVector both3 = ShortVector.fromArray(SHORTS, table, one + 3 * WIDE)
                        .add(ShortVector.fromArray(SHORTS, table, other + 3 * WIDE));
                whole3 = both3.add(whole3);
                high3 = both3.lanewise(LSHR, Byte.SIZE).add(high3);
            }
            for (int end = at + changed; at != end; at = (at + 2) & INDICES) {
                int added = rows[at] & INDICES;
                int taken = rows[at + 1] & INDICES;
                ShortVector change0 =
                        ShortVector.fromArray(SHORTS, table, added).sub(ShortVector.fromArray(SHORTS, table, taken));
                whole0 = change0.add(whole0);
                high0 = change0.add((short) 128).lanewise(ASHR, Byte.SIZE).add(high0);
                ShortVector change1 = ShortVector.fromArray(SHORTS, table, added + WIDE)
                        .sub(ShortVector.fromArray(SHORTS, table, taken + WIDE));
                whole1 = change1.add(whole1);
                high1 = change1.add((short) 128).lanewise(ASHR, Byte.SIZE).add(high1);
                ShortVector change2 = ShortVector.fromArray(SHORTS, table, added + 2 * WIDE)
                        .sub(ShortVector.fromArray(SHORTS, table, taken + 2 * WIDE));
                whole2 = change2.add(whole2);
                high2 = change2.add((short) 128).lanewise(ASHR, Byte.SIZE).add(high2);
                ShortVector change3 = ShortVector.fromArray(SHORTS, table, added + 3 * WIDE)
                        .sub(ShortVector.fromArray(SHORTS, table, taken + 3 * WIDE));
                whole3 = change3.add(whole3);
                high3 = change3.add((short) 128).lanewise(ASHR, Byte.SIZE).add(high3);
            }
            int to = (SHORT_ORIGIN + state * STRIP) & INDICES;
            whole0.intoArray(sums, to);
            high0.intoArray(sums, to + PAIRS);
            whole1.intoArray(sums, to + WIDE);
            high1.intoArray(sums, to + PAIRS + WIDE);
            whole2.intoArray(sums, to + 2 * WIDE);
            high2.intoArray(sums, to + PAIRS + 2 * WIDE);
            whole3.intoArray(sums, to + 3 * WIDE);
            high3.intoArray(sums, to + PAIRS + 3 * WIDE);
        }
        return at;
    }

    /** From those sums, the outputs of the strip's units: first those of the low bytes, and then those of the high ones. */
    public static void activate(short[] sums, int count, short[] factors, int[] pairs) {
        for (int unit = 0; unit != PAIRS; unit = (unit + WIDE) & INDICES) {
            ShortVector lowFactor = ShortVector.fromArray(SHORTS, factors, SHORT_ORIGIN + unit);
            ShortVector highFactor = ShortVector.fromArray(SHORTS, factors, SHORT_ORIGIN + PAIRS + unit);
            for (int at = SHORT_ORIGIN + unit, end = at + count * STRIP; at != end; at = (at + STRIP) & INDICES) {
                ShortVector high = ShortVector.fromArray(SHORTS, sums, at + PAIRS);
                ShortVector low = ShortVector.fromArray(SHORTS, sums, at).sub(high.lanewise(LSHL, Byte.SIZE));
                low.max((short) 0)
                        .mul(lowFactor)
                        .lanewise(LSHR, FACTOR_BITS)
                        .reinterpretAsInts()
                        .intoArray(pairs, at >>> 1);
                high.max((short) 0)
                        .mul(highFactor)
                        .lanewise(LSHR, FACTOR_BITS)
                        .reinterpretAsInts()
                        .intoArray(pairs, (at >>> 1) + PAIRS / 2);
            }
        }
    }

    /**
     * One strip and one wide panel of the second layer, two states at a time. Each column has two lanes, for the even units
     * and the odd ones. Of each state's pairs, so many are {@code used}. The weights begin with the lanes' starting values.
     */
    public static void multiplyWide(int[] pairs, int used, int count, short[] weights, short[] lanes) {
        for (int state = 0; state < count; state += 2) {
            ShortVector first0 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN);
            ShortVector second0 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN);
            ShortVector first1 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN + WIDE);
            ShortVector second1 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN + WIDE);
            ShortVector first2 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN + 2 * WIDE);
            ShortVector second2 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN + 2 * WIDE);
            ShortVector first3 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN + 3 * WIDE);
            ShortVector second3 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN + 3 * WIDE);
            int from = ORIGIN + state * PAIRS;
            for (int pair = 0; pair < used; pair++) {
                int row = (SHORT_ORIGIN + (pair + 1) * 2 * WIDE_PANEL) & INDICES;
                ShortVector ofFirst =
                        IntVector.broadcast(INTS, pairs[from + pair]).reinterpretAsShorts();
                ShortVector ofSecond =
                        IntVector.broadcast(INTS, pairs[from + pair + PAIRS]).reinterpretAsShorts();
                ShortVector weights0 = ShortVector.fromArray(SHORTS, weights, row);
                first0 = weights0.mul(ofFirst).add(first0);
                second0 = weights0.mul(ofSecond).add(second0);
                ShortVector weights1 = ShortVector.fromArray(SHORTS, weights, row + WIDE);
                first1 = weights1.mul(ofFirst).add(first1);
                second1 = weights1.mul(ofSecond).add(second1);
                ShortVector weights2 = ShortVector.fromArray(SHORTS, weights, row + 2 * WIDE);
                first2 = weights2.mul(ofFirst).add(first2);
                second2 = weights2.mul(ofSecond).add(second2);
                ShortVector weights3 = ShortVector.fromArray(SHORTS, weights, row + 3 * WIDE);
                first3 = weights3.mul(ofFirst).add(first3);
                second3 = weights3.mul(ofSecond).add(second3);
            }
            int to = (SHORT_ORIGIN + state * 2 * WIDE_PANEL) & INDICES;
            first0.intoArray(lanes, to);
            second0.intoArray(lanes, to + 2 * WIDE_PANEL);
            first1.intoArray(lanes, to + WIDE);
            second1.intoArray(lanes, to + 2 * WIDE_PANEL + WIDE);
            first2.intoArray(lanes, to + 2 * WIDE);
            second2.intoArray(lanes, to + 2 * WIDE_PANEL + 2 * WIDE);
            first3.intoArray(lanes, to + 3 * WIDE);
            second3.intoArray(lanes, to + 2 * WIDE_PANEL + 3 * WIDE);
        }
    }

    /** The same for a narrow panel, four states at a time. */
    public static void multiplyNarrow(int[] pairs, int used, int count, short[] weights, short[] lanes) {
        for (int state = 0; state < count; state += 4) {
            ShortVector left0 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN);
            ShortVector right0 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN + WIDE);
            ShortVector left1 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN);
            ShortVector right1 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN + WIDE);
            ShortVector left2 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN);
            ShortVector right2 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN + WIDE);
            ShortVector left3 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN);
            ShortVector right3 = ShortVector.fromArray(SHORTS, weights, SHORT_ORIGIN + WIDE);
            int from = ORIGIN + state * PAIRS;
            for (int pair = 0; pair < used; pair++) {
                int row = (SHORT_ORIGIN + (pair + 1) * 2 * NARROW_PANEL) & INDICES;
                ShortVector left = ShortVector.fromArray(SHORTS, weights, row);
                ShortVector right = ShortVector.fromArray(SHORTS, weights, row + WIDE);
                ShortVector of0 = IntVector.broadcast(INTS, pairs[from + pair]).reinterpretAsShorts();
                left0 = left.mul(of0).add(left0);
                right0 = right.mul(of0).add(right0);
                ShortVector of1 =
                        IntVector.broadcast(INTS, pairs[from + pair + PAIRS]).reinterpretAsShorts();
                left1 = left.mul(of1).add(left1);
                right1 = right.mul(of1).add(right1);
                ShortVector of2 = IntVector.broadcast(INTS, pairs[from + pair + 2 * PAIRS])
                        .reinterpretAsShorts();
                left2 = left.mul(of2).add(left2);
                right2 = right.mul(of2).add(right2);
                ShortVector of3 = IntVector.broadcast(INTS, pairs[from + pair + 3 * PAIRS])
                        .reinterpretAsShorts();
                left3 = left.mul(of3).add(left3);
                right3 = right.mul(of3).add(right3);
            }
            int to = (SHORT_ORIGIN + state * 2 * NARROW_PANEL) & INDICES;
            left0.intoArray(lanes, to);
            right0.intoArray(lanes, to + WIDE);
            left1.intoArray(lanes, to + 2 * WIDE);
            right1.intoArray(lanes, to + 3 * WIDE);
            left2.intoArray(lanes, to + 4 * WIDE);
            right2.intoArray(lanes, to + 5 * WIDE);
            left3.intoArray(lanes, to + 6 * WIDE);
            right3.intoArray(lanes, to + 7 * WIDE);
        }
    }

    /** Adds the two lanes of so many columns to their totals. */
    public static void addLanes(short[] lanes, int columns, int[] totals, int totalsAt) {
        for (int i = 0; i != columns; i = (i + LANES) & INDICES) {
            IntVector both =
                    ShortVector.fromArray(SHORTS, lanes, SHORT_ORIGIN + 2 * i).reinterpretAsInts();
            IntVector even = both.lanewise(LSHL, Short.SIZE).lanewise(ASHR, Short.SIZE);
            IntVector.fromArray(INTS, totals, totalsAt + i)
                    .add(even)
                    .add(both.lanewise(ASHR, Short.SIZE))
                    .intoArray(totals, totalsAt + i);
        }
    }

    /**
     * A dense layer in fp32 for a group of states, with a row of states for each unit: out = keep · out + sums. For each two
     * outputs, the weights hold their biases and then a pair for each input.
     */
    public static void dense(float[] weights, int inputs, int outputs, float[] in, float keep, float[] out) {
        for (int output = 0; output < outputs; output += 2) {
            int at = output * (inputs + 1);
            int to = (ORIGIN + output * GROUP) & INDICES;
            FloatVector kept = FloatVector.broadcast(FLOATS, keep);
            FloatVector first = FloatVector.broadcast(FLOATS, weights[at]);
            FloatVector second = FloatVector.broadcast(FLOATS, weights[at + 1]);
            FloatVector upper0 = kept.fma(FloatVector.fromArray(FLOATS, out, to), first);
            FloatVector lower0 = kept.fma(FloatVector.fromArray(FLOATS, out, to + GROUP), second);
            FloatVector upper1 = kept.fma(FloatVector.fromArray(FLOATS, out, to + LANES), first);
            FloatVector lower1 = kept.fma(FloatVector.fromArray(FLOATS, out, to + GROUP + LANES), second);
            FloatVector upper2 = kept.fma(FloatVector.fromArray(FLOATS, out, to + 2 * LANES), first);
            FloatVector lower2 = kept.fma(FloatVector.fromArray(FLOATS, out, to + GROUP + 2 * LANES), second);
            FloatVector upper3 = kept.fma(FloatVector.fromArray(FLOATS, out, to + 3 * LANES), first);
            FloatVector lower3 = kept.fma(FloatVector.fromArray(FLOATS, out, to + GROUP + 3 * LANES), second);
            for (int row = ORIGIN, end = row + inputs * GROUP; row != end; row = (row + GROUP) & INDICES) {
                at += 2;
                FloatVector upper = FloatVector.broadcast(FLOATS, weights[at]);
                FloatVector lower = FloatVector.broadcast(FLOATS, weights[at + 1]);
                FloatVector states0 = FloatVector.fromArray(FLOATS, in, row);
                upper0 = upper.fma(states0, upper0);
                lower0 = lower.fma(states0, lower0);
                FloatVector states1 = FloatVector.fromArray(FLOATS, in, row + LANES);
                upper1 = upper.fma(states1, upper1);
                lower1 = lower.fma(states1, lower1);
                FloatVector states2 = FloatVector.fromArray(FLOATS, in, row + 2 * LANES);
                upper2 = upper.fma(states2, upper2);
                lower2 = lower.fma(states2, lower2);
                FloatVector states3 = FloatVector.fromArray(FLOATS, in, row + 3 * LANES);
                upper3 = upper.fma(states3, upper3);
                lower3 = lower.fma(states3, lower3);
            }
            upper0.intoArray(out, to);
            lower0.intoArray(out, to + GROUP);
            upper1.intoArray(out, to + LANES);
            lower1.intoArray(out, to + GROUP + LANES);
            upper2.intoArray(out, to + 2 * LANES);
            lower2.intoArray(out, to + GROUP + 2 * LANES);
            upper3.intoArray(out, to + 3 * LANES);
            lower3.intoArray(out, to + GROUP + 3 * LANES);
        }
    }

    /**
     * For the logits in so many rows of a group, after its first: their greatest in the next row, and in the one after
     * that the sum of their exponentials less it, as {@link org.unscramble.network.Heads#roughLogSoftmax} finds them.
     */
    public static void sumExponentials(float[] values, int rows) {
        for (int first = ORIGIN + GROUP; first != ORIGIN + 2 * GROUP; first = (first + LANES) & INDICES) {
            int end = first + rows * GROUP;
            FloatVector largest = FloatVector.fromArray(FLOATS, values, first);
            for (int at = first; at != end; at = (at + GROUP) & INDICES) {
                FloatVector logit = FloatVector.fromArray(FLOATS, values, at);
                largest = logit.blend(largest, logit.lt(largest));
            }
            FloatVector.zero(FLOATS).add(largest).intoArray(values, end);
            FloatVector sum = FloatVector.zero(FLOATS);
            for (int at = first; at != end; at = (at + GROUP) & INDICES) {
                FloatVector small =
                        FloatVector.fromArray(FLOATS, values, at).sub(largest).mul(1f / 32);
                small = small.blend(-1f, small.lt(-1f));
                FloatVector power = small.mul(1f / 6)
                        .add(0.5f)
                        .mul(small)
                        .add(1f)
                        .mul(small)
                        .add(1f);
                power = power.mul(power);
                power = power.mul(power);
                power = power.mul(power);
                power = power.mul(power);
                sum = power.mul(power).add(sum);
            }
            sum.intoArray(values, end + GROUP);
        }
    }

    /**
     * Lists where the table's rows for a state's inputs start. Returns about how many differ from those of the state
     * before it, or a negative number if one is not below {@code limit}. There are {@link #FEWEST_SLOTS} or more.
     */
    public static int listRows(int[] inputs, int at, int slots, int limit, int[] rows, int to) {
        IntVector differing = IntVector.zero(INTS);
        IntVector signs = IntVector.zero(INTS);
        for (int slot = 0; slot < slots; slot += LANES) {
            int within = Math.min(slot, slots - LANES);
            IntVector own = IntVector.fromArray(INTS, inputs, at + within);
            differing = own.sub(IntVector.fromArray(INTS, inputs, at + within - slots))
                    .abs()
                    .min(1)
                    .add(differing);
            signs = own.sub(limit).not().or(own).or(signs);
            own.mul(PAIRS).add(SHORT_ORIGIN).intoArray(rows, to + within);
        }
        int count = IntVector.zero(INTS).add(differing).reduceLanes(VectorOperators.ADD);
        return (IntVector.zero(INTS).or(signs).reduceLanes(VectorOperators.OR) >> 31)
                | (count * slots / Rows.roundUp(slots, LANES));
    }

    /** For so many rows of a group. */
    public static void relu(float[] values, int rows) {
        for (int at = ORIGIN; at != ORIGIN + rows * GROUP; at = (at + LANES) & INDICES) {
            FloatVector sum = FloatVector.fromArray(FLOATS, values, at);
            sum.blend(0f, sum.lt(0f)).intoArray(values, at);
        }
    }
}
