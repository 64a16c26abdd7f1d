package org.unscramble.network.cpu;

import static org.unscramble.network.cpu.Kernels.FRACTION_BITS;

import java.nio.ShortBuffer;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Network;

/**
 * The sparse first layer as sums of 16-bit rows, with an unsigned byte for each unit's output. Integer sums are exact, so
 * a state's may start from those of the state before it, which in a search is mostly its sibling.
 */
public final class IntegerFirstLayer {
    /** As {@link PackedLayout#ORIGIN}, in shorts. */
    private static final int ORIGIN = 2 * PackedLayout.ORIGIN;

    private final Kernels kernels;
    private final int inputs;
    private final int active;
    private final int strip;
    private final int width;
    private final float[] steps;

    /** For each strip, a row for each input and then the biases. A row has the even units, and then the odd ones. */
    private final short[] table;

    /** {@code finestSteps} is, for each unit, the least that a step of its byte may stand for. */
    public IntegerFirstLayer(Network network, int active, float[] finestSteps) {
        this(network, active, finestSteps, Processor.KERNELS);
    }

    IntegerFirstLayer(Network network, int active, float[] finestSteps, Kernels kernels) {
        Layer layer = network.architecture().layers().get(0);
        this.kernels = kernels;
        this.inputs = layer.inputs();
        this.active = active;
        this.strip = kernels.shortStrip();
        this.width = PackedLayout.roundUp(layer.outputs(), strip);
        this.steps = stepsWithoutOverflow(network.parameters(), layer, active, finestSteps);
        this.table = new short[ORIGIN + (inputs + 1) * width];
        for (int row = 0; row <= inputs; row++) {
            fillRow(row, network.parameters(), layer.weightsAt() + row * layer.outputs());
        }
    }

    /** The bytes of one state's output; those beyond the layer's units are 0. */
    public int width() {
        return width;
    }

    /** For each unit, what a step of its byte stands for. */
    public float[] steps() {
        return steps;
    }

    private static float[] stepsWithoutOverflow(float[] parameters, Layer layer, int active, float[] finest) {
        float[] largest = new float[layer.outputs()];
        float[] squares = new float[layer.outputs()];
        for (int at = layer.weightsAt(); at < layer.biasesAt(); at += layer.outputs()) {
            for (int unit = 0; unit < layer.outputs(); unit++) {
                largest[unit] = Math.max(largest[unit], Math.abs(parameters[at + unit]));
                squares[unit] += parameters[at + unit] * parameters[at + unit];
            }
        }
        // Each rounded term may add half a unit.
        double room = (double) (Short.MAX_VALUE - active - (1 << FRACTION_BITS)) / (1 << FRACTION_BITS);
        float[] steps = new float[layer.outputs()];
        for (int unit = 0; unit < steps.length; unit++) {
            double mostOfRows = Math.min(active * largest[unit], Math.sqrt(active * squares[unit]));
            steps[unit] =
                    (float) Math.max(finest[unit], (mostOfRows + Math.abs(parameters[layer.biasesAt() + unit])) / room);
        }
        return steps;
    }

    private void fillRow(int row, float[] parameters, int at) {
        // The biases carry half a step, so that dropping the fraction rounds.
        int half = row == inputs ? 1 << (FRACTION_BITS - 1) : 0;
        for (int column = 0; column < steps.length; column += strip) {
            int rowAt = stripAt(column) + row * strip;
            for (int i = 0; i < Math.min(strip, steps.length - column); i++) {
                float scaled = parameters[at + column + i] / steps[column + i] * (1 << FRACTION_BITS);
                table[rowAt + (i & 1) * (strip / 2) + (i >> 1)] = (short) (Math.round(scaled) + half);
            }
        }
    }

    private int stripAt(int column) {
        return ORIGIN + column * (inputs + 1);
    }

    /** One thread's working memory. */
    public final class Pass {
        private final RowChanges changes;
        private final short[] sums = new short[ORIGIN + strip];
        private final short[] bytePairs;

        public Pass(int mostStates) {
            this.changes = new RowChanges(inputs, active, mostStates);
            this.bytePairs = new short[ORIGIN + mostStates * width / 2];
        }

        /** Writes the outputs of {@code count} states to the start of a little-endian buffer. */
        public void run(int[] features, int first, int count, ShortBuffer out) {
            changes.find(features, first, count);
            for (int column = 0; column < width; column += strip) {
                int tableAt = stripAt(column);
                for (int state = 0; state < count; state++) {
                    boolean afresh = changes.startsAfresh(state);
                    kernels.sumShortRows(
                            table,
                            tableAt,
                            afresh ? table : sums,
                            afresh ? tableAt + inputs * strip : ORIGIN,
                            changes.rows,
                            changes.at(state),
                            changes.added(state),
                            changes.subtracted(state),
                            sums,
                            ORIGIN);
                    kernels.toBytes(sums, ORIGIN, bytePairs, ORIGIN + (state * width + column) / 2);
                }
            }
            out.put(0, bytePairs, ORIGIN, count * width / 2);
        }
    }
}
