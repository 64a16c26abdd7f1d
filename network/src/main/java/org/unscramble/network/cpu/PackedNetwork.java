package org.unscramble.network.cpu;

import org.unscramble.network.Inference;
import org.unscramble.network.Network;

/** A network made ready for inference. Threads share it, each through an evaluator of its own. */
public final class PackedNetwork {
    private final PackedLayout layout;
    private final float[] parameters;

    public PackedNetwork(Network network) {
        this(network, Processor.KERNELS);
    }

    PackedNetwork(Network network, Kernels kernels) {
        this.layout = new PackedLayout(network.architecture(), kernels);
        this.parameters = layout.pack(network.parameters());
    }

    /** For inputs with {@code active} indices each. */
    public Inference evaluator(int active) {
        return new Evaluator(new ForwardPass(layout, parameters, active));
    }

    /** One thread's working memory. */
    private record Evaluator(ForwardPass forward) implements Inference {
        private static final int CHUNK = ForwardPass.CHUNK;

        @Override
        public int chunk() {
            return CHUNK;
        }

        @Override
        public void evaluate(int[] features, int count, float[] out, int outAt) {
            for (int first = 0; first < count; first += CHUNK) {
                forward.run(features, first, Math.min(CHUNK, count - first), out, outAt + first);
            }
        }
    }
}
