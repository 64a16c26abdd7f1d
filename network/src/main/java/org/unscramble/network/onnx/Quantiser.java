package org.unscramble.network.onnx;

import java.util.List;
import java.util.Map;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Network;
import org.unscramble.network.cpu.Activations;
import org.unscramble.network.cpu.IntegerFirstLayer;

/**
 * Turns a dense network into an integer first layer, and an ONNX graph for the rest. Matrix products take bytes, whose
 * ranges are fixed by sample states, so no state's value depends on its batch. The trunk, which is the output of the stem
 * and of each block, and the heads stay in fp32.
 */
final class Quantiser {
    static final String INPUT = "first";

    /** For each state, its value and then its logits. */
    static final String OUTPUT = "heads";

    /** Seven bits, since without 8-bit dot products a pair of larger products can saturate. */
    private static final int MAX_WEIGHT = 64;

    private static final int MAX_BYTE = 255;

    /** Other states may reach this multiple of the samples' largest activation before they are clipped. */
    private static final float HEADROOM = 1.25f;

    /** Keeps units that never fire, and columns of zeros, from dividing by 0. */
    private static final float TINY = 1e-6f;

    private static final int STEM = 1;

    final IntegerFirstLayer first;
    final byte[] model;

    private final float[] parameters;
    private final List<Layer> layers;
    private final List<Activations> activations;
    private final Graph graph = new Graph();
    private final String one = graph.constant("one", new float[] {1});
    private final String zero = graph.constant("zero", Graph.UINT8, new byte[1]);

    /** A hidden layer's output in the graph, and for each unit what 1 there stands for. */
    private record Scaled(String name, float[] steps) {}

    Quantiser(Network network, int[] sampleFeatures, int active) {
        this.parameters = network.parameters();
        this.layers = network.architecture().layers();
        this.activations = Activations.measure(network, sampleFeatures, active);
        this.first = new IntegerFirstLayer(network, active, fillingBytes(0, balanced(0)));

        float[] trunkSteps = balanced(STEM);
        Scaled bytes = new Scaled(graph.input(INPUT, Graph.UINT8, first.width()), first.steps());
        String trunk = graph.apply("Relu", "trunk", multiply(bytes, first.width(), STEM, trunkSteps, false));
        for (int a = STEM + 1; a < activations.size(); a += 2) {
            float[] innerSteps = fillingBytes(a, balanced(a));
            Scaled outer = toBytes(new Scaled(trunk, trunkSteps), a - 1);
            Scaled inner = new Scaled(multiply(outer, trunkSteps.length, a, innerSteps, true), innerSteps);
            String change = multiply(inner, innerSteps.length, a + 1, trunkSteps, false);
            trunk = graph.apply("Relu", "trunk" + a, graph.apply("Add", "sum" + a, trunk, change));
        }
        addHeads(new Scaled(trunk, trunkSteps), network.architecture().headLayers());
        this.model = graph.toModel(Map.of());
    }

    /**
     * Steps, up to a common factor, that share the rounding error between a layer's units and the weights that read them,
     * as in SmoothQuant (Xiao and others, 2023). The stem's serve the whole trunk.
     */
    private float[] balanced(int index) {
        int units = layers.get(index).outputs();
        float[] largest = new float[units];
        float[] weights = new float[units];
        for (int source = index; source < (index == STEM ? activations.size() : index + 1); source += 2) {
            Layer reader = layers.get(source + 1);
            for (int unit = 0; unit < units; unit++) {
                largest[unit] = Math.max(largest[unit], activations.get(source).largest()[unit]);
                for (int column = 0; column < reader.outputs() && !reader.isHead(); column++) {
                    weights[unit] = Math.max(weights[unit], Math.abs(weight(reader, unit, column)));
                }
            }
        }
        // A unit that the samples hardly moved may still fire for other states.
        float leastLargest = largestOf(largest) / 16 + TINY;
        float leastWeight = largestOf(weights) / 16 + TINY;
        float[] steps = new float[units];
        for (int unit = 0; unit < units; unit++) {
            steps[unit] =
                    (float) Math.sqrt(Math.max(leastLargest, largest[unit]) / Math.max(leastWeight, weights[unit]));
        }
        return steps;
    }

    private float[] fillingBytes(int index, float[] steps) {
        float factor = factorFillingBytes(index, steps);
        float[] scaled = new float[steps.length];
        for (int unit = 0; unit < steps.length; unit++) {
            scaled[unit] = factor * steps[unit];
        }
        return scaled;
    }

    private float factorFillingBytes(int index, float[] steps) {
        float largest = TINY;
        for (int unit = 0; unit < steps.length; unit++) {
            largest = Math.max(largest, activations.get(index).largest()[unit] / steps[unit]);
        }
        return largest * HEADROOM / MAX_BYTE;
    }

    private Scaled toBytes(Scaled trunk, int index) {
        String factor = graph.constant(trunk.name() + ".step", new float[] {factorFillingBytes(index, trunk.steps())});
        return new Scaled(
                graph.apply("QuantizeLinear", trunk.name() + ".bytes", trunk.name(), factor, zero),
                fillingBytes(index, trunk.steps()));
    }

    /** A layer's sums, in {@code outputSteps}. As bytes they saturate at 0, which is the ReLU. */
    private String multiply(Scaled input, int paddedInputs, int index, float[] outputSteps, boolean asBytes) {
        Layer layer = layers.get(index);
        int columns = layer.outputs();
        byte[] weights = new byte[paddedInputs * columns];
        float[] scales = new float[columns];
        int[] biases = new int[columns];
        float[] means = activations.get(index - 1).mean();
        float[] exact = new float[layer.inputs()];
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < exact.length; row++) {
                exact[row] = weight(layer, row, column) * input.steps()[row];
            }
            float bias = parameters[layer.biasesAt() + column];
            float step = Math.max(largestOf(exact) / MAX_WEIGHT, (Math.abs(bias) + TINY) / (1 << 24));
            for (int row = 0; row < exact.length; row++) {
                int rounded = Math.round(exact[row] / step);
                weights[row * columns + column] = (byte) rounded;
                // The bias makes up for what the rounding loses on average.
                bias += (exact[row] - (float) rounded * step) * means[row] / input.steps()[row];
            }
            biases[column] = Math.round(bias / step);
            scales[column] = step / outputSteps[column];
        }
        String name = layer.name();
        return graph.applyExtension(
                "QGemm",
                name,
                input.name(),
                one,
                zero,
                graph.constant(name + ".weight", Graph.INT8, weights, paddedInputs, columns),
                graph.constant(name + ".scale", scales, columns),
                graph.constant(name + ".zero", Graph.INT8, new byte[columns], columns),
                graph.constant(name + ".bias", biases),
                asBytes ? one : "",
                asBytes ? zero : "");
    }

    private void addHeads(Scaled trunk, List<Layer> heads) {
        int rows = trunk.steps().length;
        int columns = heads.stream().mapToInt(Layer::outputs).sum();
        float[] weights = new float[rows * columns];
        float[] biases = new float[columns];
        int column = 0;
        for (Layer head : heads) {
            for (int output = 0; output < head.outputs(); output++, column++) {
                biases[column] = parameters[head.biasesAt() + output];
                for (int row = 0; row < rows; row++) {
                    weights[row * columns + column] = weight(head, row, output) * trunk.steps()[row];
                }
            }
        }
        graph.apply(
                "Gemm",
                OUTPUT,
                trunk.name(),
                graph.constant("heads.weight", weights, rows, columns),
                graph.constant("heads.bias", biases, columns));
        graph.output(OUTPUT, columns);
    }

    private float weight(Layer layer, int row, int column) {
        return parameters[layer.weightsAt() + row * layer.outputs() + column];
    }

    private static float largestOf(float[] values) {
        float largest = 0;
        for (float value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
