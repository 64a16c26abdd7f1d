package org.unscramble.network.floats;

import java.util.List;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Architecture.Wiring;
import org.unscramble.network.Inference;
import org.unscramble.network.Neighbourhood;
import org.unscramble.network.Network;

/** The forward pass of any network in plain fp32, one example at a time. It skips masked sites and inactive units. */
public final class PlainPass {
    private static final int CHUNK = 16;

    /** By layer: a row for each input, and then the biases. The JIT vectorises loops over whole arrays. */
    public final float[][][] rows;

    private final Architecture architecture;
    private final List<Layer> layers;

    public PlainPass(Network network) {
        this.architecture = network.architecture();
        this.layers = architecture.layers();
        this.rows = layers.stream().map(network::rowsOf).toArray(float[][][]::new);
    }

    /** By layer and site, before the ReLU, for the example with the active inputs {@code from} up to {@code to}. */
    public float[][][] sums(int[] features, int from, int to) {
        int channels = architecture.inputs() / architecture.sites();
        float[][] input = new float[architecture.sites()][channels];
        for (int i = from; i < to; i++) {
            input[features[i] / channels][features[i] % channels]++;
        }
        float[][][] sums = new float[layers.size()][][];
        for (int index = 0; index < sums.length; index++) {
            Layer layer = layers.get(index);
            sums[index] = new float[layer.wiring() == Wiring.WINDOW ? architecture.sites() : 1][];
            for (int site = 0; site < sums[index].length; site++) {
                float[] sum = sumAt(index, site, layer.source() == Architecture.INPUT ? input : sums[layer.source()]);
                for (int unit = 0; layer.closesBlock() && unit < sum.length; unit++) {
                    sum[unit] += Math.max(0, sums[index - 2][site][unit]);
                }
                sums[index][site] = sum;
            }
        }
        return sums;
    }

    public Inference evaluator(int active) {
        int value = layers.indexOf(architecture.valueLayer());
        int moves = architecture.heads().moves();
        return new Inference() {
            @Override
            public int chunk() {
                return CHUNK;
            }

            @Override
            public void evaluate(int[] features, int count, float[] values, float[] logits, int at) {
                for (int example = 0; example < count; example++) {
                    float[][][] sums = sums(features, example * active, (example + 1) * active);
                    values[at + example] = sums[value][0][0];
                    if (logits.length > 0) {
                        System.arraycopy(sums[sums.length - 1][0], 0, logits, (at + example) * moves, moves);
                    }
                }
            }
        };
    }

    private float[] sumAt(int index, int site, float[][] source) {
        Layer layer = layers.get(index);
        int channels = source[0].length;
        float[] sum = rows[index][layer.inputs()].clone();
        for (int part = 0; part < layer.inputs() / channels; part++) {
            int from = layer.wiring() == Wiring.WINDOW
                    ? architecture.requiredWindow().neighbour(site, part)
                    : part;
            for (int channel = 0; from != Neighbourhood.MASKED && channel < channels; channel++) {
                if (source[from][channel] > 0) {
                    addScaled(source[from][channel], rows[index][part * channels + channel], sum);
                }
            }
        }
        return sum;
    }

    public static void addScaled(float factor, float[] term, float[] sum) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * term[i];
            }
        }
    }
}
