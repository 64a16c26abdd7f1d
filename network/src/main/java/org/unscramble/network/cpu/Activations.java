package org.unscramble.network.cpu;

import java.util.List;
import org.unscramble.network.Network;

/** How large each unit of one hidden layer gets, over some examples. */
public record Activations(float[] largest, float[] mean) {
    /** For each hidden layer of a dense network. */
    public static List<Activations> measure(Network network, int[] features, int active) {
        PackedLayout layout = new PackedLayout(network.architecture(), Processor.KERNELS);
        ForwardPass forward = new ForwardPass(layout, layout.pack(network.parameters()), active);
        List<Activations> layers = layout.hidden.stream()
                .map(layer -> layer.plain().outputs())
                .map(units -> new Activations(new float[units], new float[units]))
                .toList();
        int examples = features.length / active;
        float[] values = new float[ForwardPass.CHUNK];
        for (int first = 0; first < examples; first += ForwardPass.CHUNK) {
            int count = Math.min(ForwardPass.CHUNK, examples - first);
            forward.run(features, first, count, values, 0);
            for (int layer = 0; layer < layers.size(); layer++) {
                Rows rows = forward.activations[layer];
                for (int row = 0; row < count; row++) {
                    layers.get(layer).add(rows.values(), rows.at(row), 1f / (float) examples);
                }
            }
        }
        return layers;
    }

    private void add(float[] values, int at, float share) {
        for (int unit = 0; unit < mean.length; unit++) {
            largest[unit] = Math.max(largest[unit], values[at + unit]);
            mean[unit] += share * values[at + unit];
        }
    }
}
