package org.unscramble.network.training;

import static org.unscramble.network.cpu.Rows.ORIGIN;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Panels;
import org.unscramble.network.cpu.Rows;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.floats.ForwardPass;
import org.unscramble.network.floats.PackedLayout;
import org.unscramble.network.floats.PackedLayout.PackedLayer;

/**
 * The sums over a batch's examples. Each is made by one thread, example after example, so none depends on how the work
 * is cut. Layers are numbered as in {@link PackedLayout#layers}.
 */
final class Gradient {
    /** The fewest inputs of a dense layer that are worth a task. */
    private static final int FEWEST_INPUTS = 16;

    private static final int[] EVERY_ROW = IntStream.range(0, Wave.MOST).toArray();

    /** Packed like the parameters. */
    final float[] values;

    /** For each layer, the sums of its inputs, from {@link Rows#ORIGIN} on. */
    final float[][] inputSums;

    private final PackedLayout layout;
    private final List<PackedLayer> layers;
    private final Kernels kernels;
    private final float[] zeros;

    Gradient(PackedLayout layout) {
        this.layout = layout;
        this.layers = layout.layers();
        this.kernels = layout.kernels;
        this.values = layout.allocate();
        this.zeros = new float[kernels.strip()];
        this.inputSums =
                layers.stream().map(layer -> new float[ORIGIN + layer.inputs()]).toArray(float[][]::new);
    }

    /** For one of so many parts of some inputs of a dense layer, which start with {@code firstInput}. */
    void addWeights(Wave wave, int index, int firstInput, Rows inputs, Rows delta, int part, int parts) {
        if (part == 0) {
            addColumns(wave, inputs, inputSums[index], ORIGIN + firstInput);
        }
        int from = ThreadTeam.cut(inputs.columns(), FEWEST_INPUTS, part, parts);
        int count = ThreadTeam.cut(inputs.columns(), FEWEST_INPUTS, part + 1, parts) - from;
        Panels weights = layers.get(index).weightsIn(values).from(firstInput + from, 0);
        for (int column = 0; column < delta.columns() && wave.opensBatch(); column += weights.width()) {
            Arrays.fill(values, weights.at(0, column), weights.at(count, column), 0);
        }
        for (int row = 0; row < wave.rows() && count > 0 && delta.columns() > 0; row += ForwardPass.CHUNK) {
            kernels.products()
                    .addTransposedProduct(
                            inputs.columns(from, count).from(row),
                            delta.from(row),
                            Math.min(ForwardPass.CHUNK, wave.rows() - row),
                            weights);
        }
    }

    void addBiases(Wave wave, int index, Rows delta) {
        addColumns(wave, delta, values, layers.get(index).biasesAt());
    }

    void addValueLayer(Wave wave, Rows trunk, float[] slopes) {
        PackedLayer value = layout.value;
        if (wave.opensBatch()) {
            Arrays.fill(values, value.weightsAt(), value.biasesAt() + 1, 0);
        }
        for (int row = 0; row < wave.rows(); row++) {
            values[value.biasesAt()] += slopes[row];
            kernels.addScaled(slopes[row], trunk.values(), trunk.at(row), values, value.weightsAt(), trunk.columns());
        }
    }

    /** For one band of the first layer, and one of so many parts of its inputs. */
    void addFirstLayer(Wave wave, int band, Rows delta, InputUses[] uses, int part, int parts) {
        PackedLayer layer = layout.first;
        if (part == 0) {
            addColumns(wave, delta, values, layer.biasesAt() + band * layout.band);
        }
        int from = ThreadTeam.cut(layer.inputs(), 1, part, parts);
        int to = ThreadTeam.cut(layer.inputs(), 1, part + 1, parts);
        for (int within = 0; within < delta.columns(); within += layer.panel()) {
            for (int input = from; input < to; input++) {
                int at = layer.panelAt(input, band * layout.band + within);
                boolean afresh = wave.opensBatch();
                for (InputUses some : uses) {
                    kernels.sumRows(
                            afresh ? zeros : values,
                            afresh ? 0 : at,
                            delta.values(),
                            delta.origin() + within,
                            delta.stride(),
                            some.rows,
                            some.starts[input],
                            some.count(input),
                            Float.NEGATIVE_INFINITY,
                            values,
                            at);
                    afresh = false;
                }
            }
        }
    }

    void countInputs(Wave wave, InputUses[] uses) {
        float[] counts = inputSums[0];
        if (wave.opensBatch()) {
            Arrays.fill(counts, 0);
        }
        for (InputUses some : uses) {
            for (int input = 0; input < layout.first.inputs(); input++) {
                counts[ORIGIN + input] += (float) some.count(input);
            }
        }
    }

    private void addColumns(Wave wave, Rows rows, float[] sums, int at) {
        if (wave.opensBatch()) {
            Arrays.fill(sums, at, at + rows.columns(), 0);
        }
        for (int column = 0; column < rows.columns(); column += kernels.strip()) {
            kernels.sumRows(
                    sums,
                    at + column,
                    rows.values(),
                    rows.origin() + column,
                    rows.stride(),
                    EVERY_ROW,
                    0,
                    wave.rows(),
                    Float.NEGATIVE_INFINITY,
                    sums,
                    at + column);
        }
    }
}
