package org.unscramble.network.cpu;

import static org.unscramble.network.cpu.Kernels.TILE_ROWS;
import static org.unscramble.network.cpu.PackedLayout.ORIGIN;

import java.util.Objects;
import org.unscramble.network.cpu.PackedLayout.PackedLayer;

/** Takes a chunk of examples through all layers, and keeps the activations for the backward pass. */
final class ForwardPass {
    /** The most examples at once: few enough that their activations stay in the cache. */
    static final int CHUNK = 128;

    /** The floats of a panel that are used at a time: few enough for the first-level cache. */
    private static final int PANEL_BLOCK = 8192;

    /** The output of each hidden layer. */
    final Rows[] activations;

    private final PackedLayout layout;
    private final Kernels kernels;
    private final float[] parameters;
    private final int active;
    private final float[] scratch;
    private final Rows paddedLogits;

    ForwardPass(PackedLayout layout, float[] parameters, int active) {
        this.layout = layout;
        this.kernels = layout.kernels;
        this.parameters = parameters;
        this.active = active;
        this.scratch = new float[kernels.strip()];
        this.paddedLogits = Rows.allocate(CHUNK, layout.policy.outputs());
        this.activations = layout.hidden.stream()
                .map(layer -> Rows.allocate(CHUNK, layer.outputs()))
                .toArray(Rows[]::new);
    }

    /** Reads examples {@code first} to {@code first + count}, and writes their values from {@code outAt} on. */
    void run(int[] features, int first, int count, float[] out, int outAt) {
        sparseLayer(features, first, count);
        for (int index = 1; index < activations.length; index++) {
            PackedLayer layer = layout.hidden.get(index);
            Rows output = activations[index];
            multiply(
                    activations[index - 1],
                    count,
                    parameters,
                    layer.weightsAt(),
                    parameters,
                    layer.biasesAt(),
                    0,
                    output);
            if (layer.plain().closesBlock()) {
                kernels.addAndRelu(output.values(), activations[index - 2].values(), ORIGIN, output.length(count));
            } else {
                kernels.relu(output.values(), ORIGIN, output.length(count));
            }
        }
        Rows last = activations[activations.length - 1];
        for (int row = 0; row < count; row++) {
            out[outAt + row] = parameters[layout.value.biasesAt()]
                    + kernels.dot(
                            last.values(), last.at(row), parameters, layout.value.weightsAt(), last.columns(), scratch);
        }
    }

    /** Writes the logits of the examples that were last run, as those of examples {@code at} and on. */
    void policy(int count, float[] logits, int at) {
        PackedLayer layer = layout.policy;
        multiply(
                activations[activations.length - 1],
                count,
                parameters,
                layer.weightsAt(),
                parameters,
                layer.biasesAt(),
                0,
                paddedLogits);
        int moves = layout.architecture.heads().moves();
        for (int row = 0; row < count; row++) {
            System.arraycopy(paddedLogits.values(), paddedLogits.at(row), logits, (at + row) * moves, moves);
        }
    }

    /** output = start + input · weights, for packed weights. The last tile may compute a few unused rows. */
    void multiply(
            Rows input,
            int count,
            float[] weights,
            int weightsAt,
            float[] start,
            int startAt,
            int startStride,
            Rows output) {
        int panel = kernels.panel();
        int block = PANEL_BLOCK / panel;
        for (int column = 0; column < output.columns(); column += panel) {
            for (int k = 0; k < input.columns(); k += block) {
                int depth = Math.min(block, input.columns() - k);
                int panelAt = weightsAt + column * input.columns() + k * panel;
                float[] sums = k == 0 ? start : output.values();
                int sumsAt = (k == 0 ? startAt : ORIGIN) + column;
                int sumsStride = k == 0 ? startStride : output.stride();
                for (int row = 0; row < count; row += TILE_ROWS) {
                    kernels.multiply(
                            input.values(),
                            input.at(row) + k,
                            input.stride(),
                            weights,
                            panelAt,
                            depth,
                            sums,
                            sumsAt + row * sumsStride,
                            sumsStride,
                            output.values(),
                            output.at(row) + column,
                            output.stride());
                }
            }
        }
    }

    private void sparseLayer(int[] features, int first, int count) {
        PackedLayer layer = layout.hidden.get(0);
        // The kernels do not check bounds, and these are the only indices that come from outside.
        for (int i = first * active; i < (first + count) * active; i++) {
            Objects.checkIndex(features[i], layer.inputs());
        }
        Rows output = activations[0];
        for (int column = 0; column < layer.outputs(); column += layer.panel()) {
            int tableAt = layer.panelAt(0, column);
            int biasAt = layer.biasesAt() + column;
            for (int row = 0; row < count; row++) {
                kernels.sumRows(
                        parameters,
                        tableAt,
                        biasAt,
                        features,
                        (first + row) * active,
                        active,
                        output.values(),
                        output.at(row) + column);
            }
        }
    }
}
