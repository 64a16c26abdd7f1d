package org.unscramble.network;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The layers of a network with {@code inputs} binary inputs:
 *
 * <pre>
 * x = relu(stem(relu(first(input))))
 * x = relu(x + block.b(relu(block.a(x))))   for each block
 * output = value(x)
 * </pre>
 */
public record Architecture(int inputs, Shape shape) implements Serializable {
    /** Where a layer is in the flat parameters: its weights, one row per input, and then its biases. */
    public record Layer(String name, int inputs, int outputs, int weightsAt) {
        public int biasesAt() {
            return weightsAt + inputs * outputs;
        }

        public int end() {
            return biasesAt() + outputs;
        }

        /** Whether this layer's output is added to its block's input. */
        public boolean closesBlock() {
            return name.endsWith(".b");
        }
    }

    /** In the order of the forward pass. */
    public List<Layer> layers() {
        List<Layer> layers = new ArrayList<>(List.of(new Layer("first", inputs, shape.first(), 0)));
        append(layers, "stem", shape.width());
        for (int block = 0; block < shape.blocks(); block++) {
            append(layers, "block" + block + ".a", shape.width());
            append(layers, "block" + block + ".b", shape.width());
        }
        append(layers, "value", 1);
        return List.copyOf(layers);
    }

    public Layer valueLayer() {
        List<Layer> layers = layers();
        return layers.get(layers.size() - 1);
    }

    public int parameterCount() {
        return valueLayer().end();
    }

    private static void append(List<Layer> layers, String name, int outputs) {
        Layer previous = layers.get(layers.size() - 1);
        layers.add(new Layer(name, previous.outputs(), outputs, previous.end()));
    }
}
