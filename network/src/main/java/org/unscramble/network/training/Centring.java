package org.unscramble.network.training;

import static org.unscramble.network.cpu.Rows.ORIGIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Rows;
import org.unscramble.network.floats.PackedLayout;
import org.unscramble.network.floats.PackedLayout.PackedLayer;

/**
 * Makes each layer learn as if its inputs had their batch's mean taken off, without changing what the network computes.
 * Inputs are never negative, so Adam otherwise moves all of a unit's weights the same way at once. That shifts its sum
 * for every state, and most units end where their ReLU is never active again.
 */
final class Centring {
    private final Kernels kernels;

    /** The hidden layers, and then the policy's. */
    private final List<PackedLayer> layers;

    /** The value's layer, whose inputs are the policy's. */
    private final PackedLayer value;

    /** For each layer, its inputs summed over the batch, from {@link PackedLayout#ORIGIN} on. */
    private final float[][] sums;

    private final float[] scratch;
    private final int firstLayer;
    private int examples;

    /** The layers before {@code firstLayer} learn as usual. */
    Centring(PackedLayout layout, int firstLayer) {
        this.firstLayer = firstLayer;
        this.kernels = layout.kernels;
        this.layers = new ArrayList<>(layout.hidden);
        layers.add(layout.policy);
        this.value = layout.value;
        this.sums =
                layers.stream().map(layer -> new float[ORIGIN + layer.inputs()]).toArray(float[][]::new);
        this.scratch = new float[kernels.strip()];
    }

    void startBatch() {
        examples = 0;
        for (float[] sum : sums) {
            Arrays.fill(sum, 0);
        }
    }

    /** Takes in a chunk after its forward pass, with its features {@code from} up to {@code to}. */
    void observe(int[] features, int from, int to, Rows[] activations, int rows) {
        examples += rows;
        for (int i = from; i < to; i++) {
            sums[0][ORIGIN + features[i]]++;
        }
        for (int index = 0; index < activations.length; index++) {
            Rows output = activations[index];
            for (int row = 0; row < rows; row++) {
                kernels.addScaled(1, output.values(), output.at(row), sums[index + 1], ORIGIN, output.columns());
            }
        }
    }

    /** Turns each weight's gradient into that for a centred input. */
    void centre(float[] gradient) {
        float share = -1f / (float) examples;
        forEachRow((sum, rowAt, biasAt, length) ->
                kernels.addScaled(share * sum, gradient, biasAt, gradient, rowAt, length));
        kernels.addScaled(
                share * gradient[value.biasesAt()],
                sums[sums.length - 1],
                ORIGIN,
                gradient,
                value.weightsAt(),
                value.inputs());
    }

    /** With the sign 1, makes the biases those for centred inputs; with -1, after the weights have moved, those for plain ones. */
    void shiftBiases(float[] parameters, float sign) {
        float share = sign / (float) examples;
        forEachRow((sum, rowAt, biasAt, length) ->
                kernels.addScaled(share * sum, parameters, rowAt, parameters, biasAt, length));
        parameters[value.biasesAt()] += share
                * kernels.dot(sums[sums.length - 1], ORIGIN, parameters, value.weightsAt(), value.inputs(), scratch);
    }

    private interface RowAction {
        void on(float inputSum, int rowAt, int biasAt, int length);
    }

    /** Visits each panel's weights for each input that was ever active. */
    private void forEachRow(RowAction action) {
        for (int index = firstLayer; index < sums.length; index++) {
            PackedLayer layer = layers.get(index);
            for (int column = 0; column < layer.outputs(); column += layer.panel()) {
                for (int input = 0; input < layer.inputs(); input++) {
                    float sum = sums[index][ORIGIN + input];
                    if (sum != 0) {
                        action.on(sum, layer.panelAt(input, column), layer.biasesAt() + column, layer.panel());
                    }
                }
            }
        }
    }
}
