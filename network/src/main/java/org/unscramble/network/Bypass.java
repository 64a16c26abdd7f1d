package org.unscramble.network;

import java.util.Arrays;
import org.unscramble.network.Architecture.Layer;

/**
 * The first few units of a dense network's first layer and trunk, as a small network of their own that does not learn. The
 * other units then only learn a correction to its value. Left to learn all of a large value, most of them would die.
 */
public record Bypass(Architecture architecture, int units) {
    /** The network, with nothing but the bypass and the value listening to the bypass. */
    public Network cutOff(Network network) {
        float[] parameters = network.parameters().clone();
        for (Layer layer : architecture.layers()) {
            for (int row = 0; row < rowsOf(layer) && !layer.equals(architecture.valueLayer()); row++) {
                for (int column = columnsOf(layer); column < layer.outputs(); column++) {
                    parameters[layer.weightsAt() + row * layer.outputs() + column] = 0;
                }
            }
        }
        return new Network(architecture, parameters);
    }

    /** For each parameter, 0 if it leads into the bypass or out of it, and else 1. */
    public float[] free() {
        float[] marks = new float[architecture.parameterCount()];
        Arrays.fill(marks, 1);
        for (Layer layer : architecture.layers()) {
            int rows = rowsOf(layer);
            int columns = columnsOf(layer);
            for (int row = 0; row <= layer.inputs(); row++) {
                for (int column = 0; column < (row < rows ? layer.outputs() : columns); column++) {
                    marks[layer.weightsAt() + row * layer.outputs() + column] = 0;
                }
            }
        }
        return marks;
    }

    private int rowsOf(Layer layer) {
        return layer.source() == Architecture.INPUT || layer.closesBlock() ? 0 : units;
    }

    private int columnsOf(Layer layer) {
        return layer.isHead() || layer.opensBlock() ? 0 : units;
    }
}
