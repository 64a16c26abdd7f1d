package org.unscramble.network.training;

import static org.unscramble.network.cpu.Rows.ORIGIN;
import static org.unscramble.network.floats.ForwardPass.CHUNK;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.unscramble.network.Heads;
import org.unscramble.network.Loss;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Products;
import org.unscramble.network.cpu.Rows;
import org.unscramble.network.floats.ForwardPass;
import org.unscramble.network.floats.PackedLayout;
import org.unscramble.network.floats.PackedLayout.PackedLayer;

/** Computes the gradient of the mean loss over a batch, chunk by chunk. */
final class BackwardPass {
    /** Keeps a hopeless move's gradient above the subnormal floats, on which some processors are very slow. */
    private static final float LEAST_LOG_PROBABILITY = -25;

    /** Packed like the parameters. */
    final float[] gradient;

    final ForwardPass forward;

    private final PackedLayout layout;
    private final Kernels kernels;
    private final Products products;
    private final float[] parameters;
    private final int active;
    private final Heads heads;
    private final float[] values = new float[CHUNK];
    private final float[] logits;
    private final Rows policyDelta;
    private final float[] zeros;

    /** The dense layers' weights transposed and packed, each at its index in the parameters. */
    private final float[] transposed;

    /** For each hidden layer, the loss's gradient with respect to its output before the ReLU. */
    private final Rows[] deltas;

    BackwardPass(PackedLayout layout, float[] parameters, int active) {
        this.layout = layout;
        this.kernels = layout.kernels;
        this.products = kernels.products();
        this.parameters = parameters;
        this.active = active;
        this.forward = new ForwardPass(layout, parameters, active);
        this.heads = layout.architecture.heads();
        this.logits = new float[CHUNK * heads.moves()];
        this.policyDelta = Rows.allocate(CHUNK, layout.policy.outputs());
        this.gradient = layout.allocate();
        this.transposed = layout.allocate();
        this.deltas = layout.allocateRows(CHUNK);
        this.zeros = new float[Math.max(deltas[0].columns(), deltas[1].columns())];
    }

    /** Sets the gradient for examples {@code first} to {@code first + count}, and returns their loss. */
    double run(int[] features, Loss objective, int first, int count, @Nullable Centring centring) {
        Arrays.fill(gradient, 0);
        for (int index = 1; index < deltas.length; index++) {
            transpose(layout.hidden.get(index));
        }
        transpose(layout.policy);
        double loss = 0;
        for (int start = first; start < first + count; start += CHUNK) {
            int rows = Math.min(CHUNK, first + count - start);
            forward.run(features, start, rows, values, 0);
            if (centring != null) {
                centring.observe(features, start * active, (start + rows) * active, forward.activations, rows);
            }
            loss += valueLayer(objective, start, rows, 2f / (float) count);
            if (heads.hasPolicy()) {
                loss += policyLayer(objective, start, rows, 1f / (float) count);
            }
            for (int index = deltas.length - 1; index > 0; index--) {
                throughRelu(index, rows);
                denseLayer(index, rows);
            }
            throughRelu(0, rows);
            sparseLayer(features, start, rows);
        }
        return loss / count;
    }

    /** Starts the last hidden layer's delta, and returns the sum of the weighted squared errors. */
    private double valueLayer(Loss objective, int first, int rows, float errorWeight) {
        Rows input = forward.activations[deltas.length - 1];
        Rows delta = deltas[deltas.length - 1];
        int weightsAt = layout.value.weightsAt();
        Arrays.fill(delta.values(), 0);
        double loss = 0;
        for (int row = 0; row < rows; row++) {
            float value = heads.discounted() ? Heads.sigmoid(values[row]) : values[row];
            float error = objective.error(first + row, value);
            float weight = objective.weight(first + row);
            loss += (double) weight * error * error;
            float slope = errorWeight * error * weight * (heads.discounted() ? value * (1 - value) : 1);
            gradient[layout.value.biasesAt()] += slope;
            kernels.addScaled(slope, input.values(), input.at(row), gradient, weightsAt, input.columns());
            kernels.addScaled(slope, parameters, weightsAt, delta.values(), delta.at(row), input.columns());
        }
        return loss;
    }

    /** Adds to the last hidden layer's delta, and returns the sum of the weighted cross-entropies. */
    private double policyLayer(Loss objective, int first, int rows, float share) {
        int moves = heads.moves();
        forward.policy(rows, logits, 0);
        double loss = 0;
        for (int row = 0; row < rows; row++) {
            heads.logSoftmax(logits, row * moves);
            float weight = objective.weight(first + row);
            for (int move = 0; move < moves; move++) {
                float logProbability = logits[row * moves + move];
                float target = objective.probability((first + row) * moves + move);
                loss -= (double) weight * target * logProbability;
                policyDelta.values()[policyDelta.at(row) + move] =
                        share * weight * ((float) Math.exp(Math.max(LEAST_LOG_PROBABILITY, logProbability)) - target);
            }
        }
        Rows delta = deltas[deltas.length - 1];
        addBiasGradient(layout.policy, policyDelta, rows);
        products.addTransposedProduct(
                forward.activations[deltas.length - 1], policyDelta, rows, gradient, layout.policy.weightsAt());
        products.multiply(
                policyDelta,
                rows,
                transposed,
                layout.policy.weightsAt(),
                delta.values(),
                ORIGIN,
                delta.stride(),
                delta);
        return loss;
    }

    /** Finishes a layer's delta, which is also the gradient of its biases. */
    private void throughRelu(int index, int rows) {
        Rows delta = deltas[index];
        kernels.maskInactive(delta.values(), forward.activations[index].values(), ORIGIN, delta.length(rows));
        addBiasGradient(layout.hidden.get(index), delta, rows);
    }

    private void addBiasGradient(PackedLayer layer, Rows delta, int rows) {
        for (int row = 0; row < rows; row++) {
            kernels.addScaled(1, delta.values(), delta.at(row), gradient, layer.biasesAt(), layer.outputs());
        }
    }

    private void denseLayer(int index, int rows) {
        PackedLayer layer = layout.hidden.get(index);
        Rows delta = deltas[index];
        products.addTransposedProduct(forward.activations[index - 1], delta, rows, gradient, layer.weightsAt());
        if (layer.plain().opensBlock()) {
            Rows skip = deltas[index + 1];
            products.multiply(
                    delta,
                    rows,
                    transposed,
                    layer.weightsAt(),
                    skip.values(),
                    ORIGIN,
                    skip.stride(),
                    deltas[index - 1]);
        } else {
            products.multiply(delta, rows, transposed, layer.weightsAt(), zeros, 0, 0, deltas[index - 1]);
        }
    }

    private void sparseLayer(int[] features, int first, int rows) {
        PackedLayer layer = layout.hidden.get(0);
        Rows delta = deltas[0];
        for (int column = 0; column < layer.outputs(); column += layer.panel()) {
            int tableAt = layer.panelAt(0, column);
            forward.preload(gradient, tableAt, rows);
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
