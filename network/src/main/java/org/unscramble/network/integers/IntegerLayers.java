package org.unscramble.network.integers;

import static org.unscramble.network.cpu.VectorIntegerKernels.FACTOR_BITS;
import static org.unscramble.network.cpu.VectorIntegerKernels.NARROW_PANEL;
import static org.unscramble.network.cpu.VectorIntegerKernels.PAIRS;
import static org.unscramble.network.cpu.VectorIntegerKernels.SHORT_ORIGIN;
import static org.unscramble.network.cpu.VectorIntegerKernels.STRIP;
import static org.unscramble.network.cpu.VectorIntegerKernels.WIDE_PANEL;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.network.floats.PlainPass;

/**
 * The first two layers, which are most of the arithmetic, rounded to integers. The first layer's weights have 7 bits. A
 * unit's output is a whole number of its own step, and a column's sum a whole number of the column's step. Sample states
 * fix the steps, so that a sum over one strip fits a short. It may wrap on the way there.
 */
final class IntegerLayers {
    /** Other states may reach this multiple of the samples' range before a sum wraps. */
    private static final float HEADROOM = 2;

    /** Most of the error from rounded weights is the same for states that a search compares. This share is not. */
    private static final double UNSHARED = 0.1;

    /** Keeps a unit or a column that never changes from dividing by 0. */
    private static final float TINY = 1e-12f;

    private static final int GREATEST_WEIGHT = 127;

    final int strips;
    final int panels;

    /** By strip: every row of the first layer, and then a row of zeros. */
    final short[][] tables;

    /** By strip: the sums with which a state starts, and the factors that turn sums into outputs. */
    final short[][] starts;

    final short[][] factors;

    /** By strip and panel: the starting values of the lanes, and then each pair of units' weights. */
    final short[][][] weights;

    /** A column's sum is its bias, plus its step times the total of its lanes. */
    final float[] steps;

    final float[] biases;

    final int[] units;

    /** By living unit and column: the second layer's weights in fp32. */
    private final float[][] exact;

    /** By sample and living unit: the first layer's sums. */
    private final float[][] sums;

    IntegerLayers(SampledNetwork sampled, int[] columns, IntegerNetwork.Slots slots) {
        this.units = sampled.living(0);
        this.strips = (units.length + STRIP - 1) / STRIP;
        this.panels = (columns.length + WIDE_PANEL - 1) / WIDE_PANEL;
        this.exact = IntStream.of(units)
                .mapToObj(unit -> picked(sampled.rows[1][unit], columns))
                .toArray(float[][]::new);
        this.biases = picked(sampled.rows[1][sampled.rows[1].length - 1], columns);
        this.steps = new float[columns.length];
        this.tables = new short[strips][SHORT_ORIGIN + (slots.rows().length + 1) * PAIRS];
        this.starts = new short[strips][STRIP];
        this.factors = new short[strips][SHORT_ORIGIN + STRIP];
        this.weights = new short[strips][panels][SHORT_ORIGIN + (PAIRS + 1) * 2 * WIDE_PANEL];
        this.sums =
                Stream.of(sampled.sums[0]).map(sample -> picked(sample, units)).toArray(float[][]::new);
        centreLanes();
        roundFirstLayer(sampled.rows[0], slots);
    }

    /** The last one may be narrow. */
    int widthOf(int panel) {
        return steps.length - panel * WIDE_PANEL > NARROW_PANEL ? WIDE_PANEL : NARROW_PANEL;
    }

    private static float[] picked(float[] values, int[] indices) {
        float[] picked = new float[indices.length];
        for (int i = 0; i < indices.length; i++) {
            picked[i] = values[indices[i]];
        }
        return picked;
    }

    /** Sets the columns' steps, and starts each lane so that the middle of its range is 0. A strip has two lanes. */
    private void centreLanes() {
        Range[] ranges = IntStream.range(0, 2 * strips)
                .parallel()
                .mapToObj(lane -> Range.of(sumsOfLane(lane)))
                .toArray(Range[]::new);
        for (int lane = 0; lane < ranges.length; lane++) {
            for (int column = 0; column < steps.length; column++) {
                float range = Math.max(
                        ranges[lane].width(column), Math.abs(ranges[lane].most()[column]) / 64);
                steps[column] = Math.max(steps[column], TINY + HEADROOM * range / (1 << Short.SIZE));
            }
        }
        for (int lane = 0; lane < ranges.length; lane++) {
            for (int column = 0; column < steps.length; column++) {
                int centre =
                        Math.round((ranges[lane].least()[column] + ranges[lane].width(column) / 2) / steps[column]);
                setWeight(lane / 2, 0, lane % 2, column, -centre);
                biases[column] += (float) centre * steps[column];
            }
        }
    }

    /** By sample and column. */
    private List<float[]> sumsOfLane(int lane) {
        float[][] ofLane = new float[sums.length][steps.length];
        for (int sample = 0; sample < sums.length; sample++) {
            for (int unit = lane / 2 * STRIP + lane % 2;
                    unit < Math.min(units.length, (lane / 2 + 1) * STRIP);
                    unit += 2) {
                PlainPass.addScaled(Math.max(0, sums[sample][unit]), exact[unit], ofLane[sample]);
            }
        }
        return List.of(ofLane);
    }

    /** A weight is stored less the least of its slot, and the biases make up for that. */
    private void roundFirstLayer(float[][] inputs, IntegerNetwork.Slots slots) {
        List<float[]> rows = Stream.of(slots.rows())
                .parallel()
                .map(row -> {
                    float[] sum = new float[inputs[0].length];
                    IntStream.of(row).forEach(input -> PlainPass.addScaled(1, inputs[input], sum));
                    return picked(sum, units);
                })
                .toList();
        List<Range> ranges = IntStream.range(0, rows.size() / slots.values())
                .mapToObj(slot -> Range.of(rows.subList(slot * slots.values(), (slot + 1) * slots.values())))
                .toList();
        float[] weightSteps = new float[units.length];
        for (int unit = 0; unit < units.length; unit++) {
            float bias = inputs[inputs.length - 1][units[unit]];
            float widest = TINY;
            for (int slot = 0; slot < slots.count(); slot++) {
                bias += ranges.get(slot % ranges.size()).least()[unit];
                widest = Math.max(widest, ranges.get(slot % ranges.size()).width(unit));
            }
            weightSteps[unit] = roundUnit(unit, bias, widest / GREATEST_WEIGHT);
        }
        IntStream.range(0, rows.size())
                .parallel()
                .forEach(row -> roundRow(
                        rows.get(row),
                        ranges.get(row / slots.values()).least(),
                        weightSteps,
                        SHORT_ORIGIN + row * PAIRS));
    }

    private void roundRow(float[] row, float[] least, float[] weightSteps, int at) {
        for (int unit = 0; unit < units.length; unit++) {
            int weight = (int) ((row[unit] - least[unit]) / weightSteps[unit] + 0.5f);
            tables[unit / STRIP][at + unit % PAIRS] += (short) (unit % STRIP < PAIRS ? weight : weight << Byte.SIZE);
        }
    }

    /**
     * Chooses the step of a unit's output at which its rounding and that of its outgoing weights do equal harm. Returns the
     * step of its incoming weights, which is at least {@code finest}.
     */
    private float roundUnit(int unit, float bias, float finest) {
        float largest = TINY;
        float active = 1;
        float total = 0;
        float squares = 0;
        for (float[] sample : sums) {
            float output = (sample[unit] + Math.abs(sample[unit])) / 2;
            largest = Math.max(largest, Math.abs(sample[unit]));
            active += Math.signum(output);
            total += output;
            squares += output * output;
        }
        double gain = TINY;
        for (int column = 0; column < steps.length; column++) {
            gain += (double) (exact[unit][column] / steps[column]) * (exact[unit][column] / steps[column]);
        }
        double balanced = Math.sqrt(Math.sqrt(UNSHARED * squares * steps.length / (active * gain)));
        float step = (float) Math.max(
                Math.max(finest, Math.min(balanced, largest)), HEADROOM * largest / (Short.MAX_VALUE >> FACTOR_BITS));
        int factor = (int) Math.ceil(finest * (1 << FACTOR_BITS) / step);
        float weightStep = step * (float) factor / (1 << FACTOR_BITS);
        factors[unit / STRIP][SHORT_ORIGIN + unit % STRIP] = (short) factor;
        // With half a step more, dropping the fraction rounds.
        int start = Math.round((bias + (step - weightStep / (float) factor) / 2) / weightStep);
        starts[unit / STRIP][unit % STRIP] += (short) start;
        starts[unit / STRIP][unit % PAIRS] += (short) (unit % STRIP < PAIRS ? 0 : start << Byte.SIZE);
        for (int column = 0; column < steps.length; column++) {
            int rounded = Math.round(exact[unit][column] * step / steps[column]);
            setWeight(unit / STRIP, 1 + unit % STRIP / 2, unit % 2, column, rounded);
            // The bias makes up for what the rounding loses on average.
            biases[column] +=
                    (exact[unit][column] - (float) rounded * steps[column] / step) * total / (float) sums.length;
        }
        return weightStep;
    }

    private void setWeight(int strip, int row, int parity, int column, int weight) {
        weights[strip][column / WIDE_PANEL][weightAt(row, parity, column)] = (short) weight;
    }

    private int weightAt(int row, int parity, int column) {
        return SHORT_ORIGIN + 2 * (row * widthOf(column / WIDE_PANEL) + column % WIDE_PANEL) + parity;
    }

    /** The even units of each strip come before its odd ones, so that each lane is one run. */
    PlainIntegers unpacked(int rowCount, List<PlainIntegers.Layer> later) {
        int padded = strips * STRIP;
        int columns = steps.length;
        PlainIntegers plain = new PlainIntegers(
                PAIRS,
                FACTOR_BITS,
                new byte[rowCount * padded],
                new short[padded],
                new short[padded],
                new short[2 * strips * columns],
                new short[padded * columns],
                steps,
                biases,
                later);
        for (int place = 0; place < padded; place++) {
            int strip = place / STRIP;
            int parity = place % STRIP / PAIRS;
            int unit = 2 * (place % PAIRS) + parity;
            boolean isLow = unit < PAIRS;
            for (int row = 0; row < rowCount; row++) {
                short both = tables[strip][SHORT_ORIGIN + row * PAIRS + unit % PAIRS];
                plain.rows()[row * padded + place] = (byte) (isLow ? both : both >> Byte.SIZE);
            }
            plain.starts()[place] =
                    (short) (starts[strip][unit] - (isLow ? starts[strip][unit + PAIRS] << Byte.SIZE : 0));
            plain.factors()[place] = factors[strip][SHORT_ORIGIN + unit];
            for (int column = 0; column < columns; column++) {
                short[] panel = weights[strip][column / WIDE_PANEL];
                plain.laneStarts()[place / PAIRS * columns + column] = panel[weightAt(0, parity, column)];
                plain.weights()[place * columns + column] = panel[weightAt(1 + unit / 2, parity, column)];
            }
        }
        return plain;
    }
}
