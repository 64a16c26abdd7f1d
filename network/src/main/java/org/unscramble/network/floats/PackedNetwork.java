package org.unscramble.network.floats;

import java.util.function.IntFunction;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Processor;

/** A network made ready for inference in fp32. Threads share it, each through an evaluator of its own. */
public final class PackedNetwork {
    private final IntFunction<Inference> evaluators;

    public PackedNetwork(Network network) {
        this(network, Processor.KERNELS);
    }

    public PackedNetwork(Network network, Kernels kernels) {
        if (network.architecture().isDense()) {
            PackedLayout layout = new PackedLayout(network.architecture(), kernels);
            float[] parameters = layout.pack(network.parameters());
            this.evaluators = active -> new Evaluator(new ForwardPass(layout, parameters, active, ForwardPass.CHUNK));
        } else {
            this.evaluators = new PlainPass(network)::evaluator;
        }
    }

    /** For inputs with {@code active} indices each. */
    public Inference evaluator(int active) {
        return evaluators.apply(active);
    }

    /** One thread's working memory. */
    private record Evaluator(ForwardPass forward) implements Inference {
        @Override
        public int chunk() {
            return ForwardPass.CHUNK;
        }

        @Override
        public void evaluate(int[] features, int count, float[] values, float[] logits, int at) {
            for (int first = 0; first < count; first += chunk()) {
                int rows = Math.min(chunk(), count - first);
                forward.check(features, first, rows);
                for (int band = 0; band < forward.bands.length; band++) {
                    forward.firstLayer(band, features, first, 0, rows);
                }
                forward.finish(rows, values, logits, at + first);
            }
        }
    }
}
