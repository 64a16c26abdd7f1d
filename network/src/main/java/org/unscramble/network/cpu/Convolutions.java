package org.unscramble.network.cpu;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Architecture.Wiring;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.Window;

/** The forward pass of a network with a window, one example at a time. It skips masked sites and inactive units. */
final class Convolutions {
    private static final int CHUNK = 16;

    private final Architecture architecture;
    private final List<Layer> layers;
    private final Window window;

    /** By layer: a row for each input, and then the biases. The JIT vectorises loops over whole arrays. */
    private final float[][][] rows;

    Convolutions(Network network) {
        this.architecture = network.architecture();
        this.layers = architecture.layers();
        this.window = architecture.requiredWindow();
        this.rows = layers.stream().map(network::rowsOf).toArray(float[][][]::new);
    }

    Inference evaluator(int active) {
        return new Evaluator(active);
    }

    private final class Evaluator implements Inference {
        private final int active;
        private final float[][] input = new float[window.sites()][architecture.inputs() / window.sites()];

        /** By layer and site; a dense layer has one site. */
        private final float[][][] activations = layers.stream()
                .map(layer -> new float[layer.wiring() == Wiring.WINDOW ? window.sites() : 1][layer.outputs()])
                .toArray(float[][][]::new);

        Evaluator(int active) {
            this.active = active;
        }

        @Override
        public int chunk() {
            return CHUNK;
        }

        @Override
        public void evaluate(int[] features, int count, float[] values, float[] logits, int at) {
            int value = layers.indexOf(architecture.valueLayer());
            int moves = architecture.heads().moves();
            int last = logits.length == 0 ? value : layers.size() - 1;
            for (int example = 0; example < count; example++) {
                Arrays.stream(input).forEach(site -> Arrays.fill(site, 0));
                for (int i = example * active; i < (example + 1) * active; i++) {
                    input[features[i] / input[0].length][features[i] % input[0].length] = 1;
                }
                IntStream.rangeClosed(0, last).forEach(this::compute);
                values[at + example] = activations[value][0][0];
                if (last > value) {
                    System.arraycopy(activations[last][0], 0, logits, (at + example) * moves, moves);
                }
            }
        }

        private void compute(int index) {
            Layer layer = layers.get(index);
            float[][] source = layer.source() == Architecture.INPUT ? input : activations[layer.source()];
            int channels = source[0].length;
            for (int site = 0; site < activations[index].length; site++) {
                float[] sum = activations[index][site];
                System.arraycopy(rows[index][layer.inputs()], 0, sum, 0, sum.length);
                for (int part = 0; part < layer.inputs() / channels; part++) {
                    int from = layer.wiring() == Wiring.WINDOW ? window.neighbour(site, part) : part;
                    for (int channel = 0; from != Window.MASKED && channel < channels; channel++) {
                        addScaled(source[from][channel], rows[index][part * channels + channel], sum);
                    }
                }
                if (layer.closesBlock()) {
                    addScaled(1, activations[index - 2][site], sum);
                }
                for (int unit = 0; !layer.isHead() && unit < sum.length; unit++) {
                    sum[unit] = Math.max(0, sum[unit]);
                }
            }
        }
    }

    static void addScaled(float factor, float[] term, float[] sum) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * term[i];
            }
        }
    }
}
