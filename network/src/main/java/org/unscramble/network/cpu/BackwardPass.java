package org.unscramble.network.cpu;

import static org.unscramble.network.cpu.ForwardPass.CHUNK;
import static org.unscramble.network.cpu.Kernels.TILE_ROWS;
import static org.unscramble.network.cpu.PackedLayout.ORIGIN;

import java.util.Arrays;
import org.unscramble.network.cpu.PackedLayout.PackedLayer;

/** Computes the gradient of the mean squared error over a batch, chunk by chunk. */
final class BackwardPass {
    /** Packed like the parameters. */
    final float[] gradient;

    private final PackedLayout layout;
    private final Kernels kernels;
    private final float[] parameters;
    private final int active;
    private final ForwardPass forward;
    private final float[] errors = new float[CHUNK];
    private final float[] zeros;

    /** The dense layers' weights transposed and packed, each at its index in the parameters. */
    private final float[] transposed;

    /** For each hidden layer, the loss's gradient with respect to its output before the ReLU. */
    private final Rows[] deltas;

    BackwardPass(PackedLayout layout, float[] parameters, int active) {
        this.layout = layout;
        this.kernels = layout.kernels;
        this.parameters = parameters;
        this.active = active;
        this.forward = new ForwardPass(layout, parameters, active);
        this.gradient = layout.allocate();
        this.transposed = layout.allocate();
        this.deltas = layout.hidden.stream()
                .map(layer -> Rows.allocate(CHUNK, layer.outputs()))
                .toArray(Rows[]::new);
        this.zeros = new float[Math.max(deltas[0].columns(), deltas[1].columns())];
    }

    /** Sets the gradient for examples {@code first} to {@code first + count}, and returns their loss. */
    double run(int[] features, float[] targets, int first, int count) {
        Arrays.fill(gradient, 0);
        for (int index = 1; index < deltas.length; index++) {
            transpose(layout.hidden.get(index));
        }
        double squares = 0;
        for (int start = first; start < first + count; start += CHUNK) {
            int rows = Math.min(CHUNK, first + count - start);
            forward.run(features, start, rows, errors, 0);
            for (int row = 0; row < rows; row++) {
                errors[row] -= targets[start + row];
                squares += (double) errors[row] * errors[row];
            }
            valueLayer(rows, 2f / (float) count);
            for (int index = deltas.length - 1; index > 0; index--) {
                throughRelu(index, rows);
                denseLayer(index, rows);
            }
            throughRelu(0, rows);
            sparseLayer(features, start, rows);
        }
        return squares / count;
    }

    private void valueLayer(int rows, float errorWeight) {
        Rows input = forward.activations[deltas.length - 1];
        Rows delta = deltas[deltas.length - 1];
        int weightsAt = layout.value.weightsAt();
        Arrays.fill(delta.values(), 0);
        for (int row = 0; row < rows; row++) {
            float slope = errorWeight * errors[row];
            gradient[layout.value.biasesAt()] += slope;
            kernels.addScaled(slope, input.values(), input.at(row), gradient, weightsAt, input.columns());
            kernels.addScaled(slope, parameters, weightsAt, delta.values(), delta.at(row), input.columns());
        }
    }

    /** Finishes a layer's delta, which is also the gradient of its biases. */
    private void throughRelu(int index, int rows) {
        Rows delta = deltas[index];
        kernels.maskInactive(delta.values(), forward.activations[index].values(), ORIGIN, delta.length(rows));
        int biasesAt = layout.hidden.get(index).biasesAt();
        for (int row = 0; row < rows; row++) {
            kernels.addScaled(1, delta.values(), delta.at(row), gradient, biasesAt, delta.columns());
        }
    }

    private void denseLayer(int index, int rows) {
        PackedLayer layer = layout.hidden.get(index);
        Rows input = forward.activations[index - 1];
        Rows delta = deltas[index];
        for (int column = 0; column < layer.outputs(); column += layer.panel()) {
            for (int unit = 0; unit < layer.inputs(); unit += TILE_ROWS) {
                kernels.addTransposedProduct(
                        input.values(),
                        ORIGIN + unit,
                        input.stride(),
                        delta.values(),
                        ORIGIN + column,
                        delta.stride(),
                        rows,
                        gradient,
                        layer.panelAt(unit, column));
            }
        }
        boolean opensBlock = index + 1 < deltas.length
                && layout.hidden.get(index + 1).plain().closesBlock();
        if (opensBlock) {
            Rows skip = deltas[index + 1];
            forward.multiply(
                    delta,
                    rows,
                    transposed,
                    layer.weightsAt(),
                    skip.values(),
                    ORIGIN,
                    skip.stride(),
                    deltas[index - 1]);
        } else {
            forward.multiply(delta, rows, transposed, layer.weightsAt(), zeros, 0, 0, deltas[index - 1]);
        }
    }

    private void sparseLayer(int[] features, int first, int rows) {
        PackedLayer layer = layout.hidden.get(0);
        Rows delta = deltas[0];
        for (int column = 0; column < layer.outputs(); column += layer.panel()) {
            int tableAt = layer.panelAt(0, column);
            for (int row = 0; row < rows; row++) {
                kernels.addToRows(
                        delta.values(),
                        delta.at(row) + column,
                        features,
                        (first + row) * active,
                        active,
                        gradient,
                        tableAt);
            }
        }
    }

    /** Square by square, so that both sides stay in the cache. */
    private void transpose(PackedLayer layer) {
        int panel = layer.panel();
        for (int column = 0; column < layer.outputs(); column += panel) {
            for (int unit = 0; unit < layer.inputs(); unit += panel) {
                int from = layer.panelAt(unit, column);
                int to = layer.weightsAt() + unit * layer.outputs() + column * panel;
                for (int i = 0; i < panel; i++) {
                    for (int j = 0; j < panel; j++) {
                        transposed[to + i * panel + j] = parameters[from + j * panel + i];
                    }
                }
            }
        }
    }
}
