package org.unscramble.network.cpu;

import org.unscramble.network.Network;

/** A network made ready for inference. Threads share it, each through an {@link Evaluator} of its own. */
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
    public Evaluator evaluator(int active) {
        return new Evaluator(new ForwardPass(layout, parameters, active));
    }

    /** One thread's working memory. */
    public static final class Evaluator {
        /** Batches of this size run at full speed. */
        public static final int CHUNK = ForwardPass.CHUNK;

        private final ForwardPass forward;

        private Evaluator(ForwardPass forward) {
            this.forward = forward;
        }

        /** Writes the outputs for the first {@code count} inputs, from {@code outAt} on. */
        public void evaluate(int[] features, int count, float[] out, int outAt) {
            for (int first = 0; first < count; first += CHUNK) {
                forward.run(features, first, Math.min(CHUNK, count - first), out, outAt + first);
            }
        }
    }
}
