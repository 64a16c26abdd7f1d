package org.unscramble.network.integers;

import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.floats.PlainPass;

/** A dense network's outputs in every layer for some sample states, in plain fp32. They show which units are alive. */
public final class SampledNetwork {
    /** A unit counts as alive if its sum came this near to 0, as a share of the sums' spread. Other states vary more. */
    private static final float MARGIN = 0.01f;

    final List<Layer> layers;

    private final PlainPass pass;

    /** As {@link PlainPass#rows}. */
    final float[][][] rows;

    /** By layer and sample, before the ReLU. */
    final float[][][] sums;

    /** Each sample is given by its active inputs. */
    public SampledNetwork(Network network, List<int[]> samples) {
        this.layers = network.architecture().layers();
        this.pass = new PlainPass(network);
        this.rows = pass.rows;
        this.sums = new float[layers.size()][samples.size()][];
        // In training, an executor's other tasks wait for this in every round.
        IntStream.range(0, samples.size()).parallel().forEach(sample -> {
            float[][][] ofSample = pass.sums(samples.get(sample), 0, samples.get(sample).length);
            IntStream.range(0, sums.length).forEach(layer -> sums[layer][sample] = ofSample[layer][0]);
        });
    }

    /** For a few other states. It needs none of the fp32 kernels, which take longer to compile than this takes to run. */
    public Inference evaluator(int active) {
        return pass.evaluator(active);
    }

    /** The units of a hidden layer that are ever active, or nearly so. */
    public int[] living(int layer) {
        Range range = Range.of(List.of(sums[layer]));
        return IntStream.range(0, range.most().length)
                .filter(unit -> range.most()[unit] + MARGIN * range.width(unit) > 0)
                .toArray();
    }

    /** The weights between living units of the hidden layers. They are most of what an {@link IntegerNetwork} computes. */
    public long livingWeights() {
        return IntStream.range(1, hiddenLayers())
                .mapToLong(layer -> (long) living(layer - 1).length * living(layer).length)
                .sum();
    }

    int hiddenLayers() {
        return (int) layers.stream().filter(layer -> !layer.isHead()).count();
    }
}
