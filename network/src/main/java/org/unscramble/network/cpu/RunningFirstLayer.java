package org.unscramble.network.cpu;

import static org.unscramble.network.cpu.PackedLayout.ORIGIN;

import java.util.Arrays;
import org.unscramble.network.cpu.PackedLayout.PackedLayer;

/**
 * The sparse first layer in fp32, where a state's sums start from those of the state before it. Each unit's weights are
 * rounded to a grid on which no sum of them is rounded again, so a state's output does not depend on its batch.
 */
final class RunningFirstLayer {
    /** With fewer active inputs, such as the cube's 20 pieces, one move changes too many of them. */
    static final int LEAST_ACTIVE = 24;

    /** Of a float, less one for what the rounding may add to a sum. */
    private static final int EXACT_BITS = 23;

    private final Kernels kernels;
    private final PackedLayer layer;
    private final float[] table;

    RunningFirstLayer(PackedLayout layout, float[] parameters) {
        this.kernels = layout.kernels;
        this.layer = layout.hidden.get(0);
        this.table = Arrays.copyOf(parameters, layer.biasesAt() + layer.outputs());
        for (int column = 0; column < layer.outputs(); column += layer.panel()) {
            roundPanel(column);
        }
    }

    /** For one thread. */
    ForwardPass.FirstLayer pass(int active) {
        RowChanges changes = new RowChanges(layer.inputs(), active, ForwardPass.CHUNK);
        float[] sums = new float[ORIGIN + layer.panel()];
        return (features, first, count, output) -> {
            changes.find(features, first, count);
            for (int column = 0; column < layer.outputs(); column += layer.panel()) {
                runPanel(changes, count, column, sums, output);
            }
        };
    }

    private void runPanel(RowChanges changes, int count, int column, float[] sums, Rows output) {
        int tableAt = layer.panelAt(0, column);
        for (int state = 0; state < count; state++) {
            boolean afresh = changes.startsAfresh(state);
            kernels.changeSums(
                    table,
                    tableAt,
                    afresh ? table : sums,
                    afresh ? layer.biasesAt() + column : ORIGIN,
                    changes.rows,
                    changes.at(state),
                    changes.added(state),
                    changes.subtracted(state),
                    sums,
                    output.values(),
                    output.at(state) + column);
        }
    }

    private void roundPanel(int column) {
        int units = layer.panel();
        float[] bounds = new float[units];
        for (int row = 0; row <= layer.inputs(); row++) {
            for (int unit = 0, at = rowAt(row, column); unit < units; unit++) {
                bounds[unit] += Math.abs(table[at + unit]);
            }
        }
        double[] steps = new double[units];
        Arrays.setAll(steps, unit -> Math.scalb(1.0, Math.getExponent(bounds[unit]) + 1 - EXACT_BITS));
        for (int row = 0; row <= layer.inputs(); row++) {
            for (int unit = 0, at = rowAt(row, column); unit < units; unit++) {
                table[at + unit] = (float) (Math.rint(table[at + unit] / steps[unit]) * steps[unit]);
            }
        }
    }

    /** The biases count as a last row. */
    private int rowAt(int row, int column) {
        return row < layer.inputs() ? layer.panelAt(row, column) : layer.biasesAt() + column;
    }
}
