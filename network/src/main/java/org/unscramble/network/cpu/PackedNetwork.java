package org.unscramble.network.cpu;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;

/** A network made ready for inference. Threads share it, each through an evaluator of its own. */
public final class PackedNetwork {
    private final IntFunction<Inference> evaluators;

    public PackedNetwork(Network network) {
        this(network, Processor.KERNELS);
    }

    PackedNetwork(Network network, Kernels kernels) {
        if (network.architecture().isDense()) {
            this.evaluators = new Dense(network, kernels)::evaluator;
        } else {
            this.evaluators = new Convolutions(network)::evaluator;
        }
    }

    /** For inputs with {@code active} indices each. */
    public Inference evaluator(int active) {
        return evaluators.apply(active);
    }

    private static final class Dense {
        private final PackedLayout layout;
        private final float[] parameters;
        private @Nullable RunningFirstLayer running;

        Dense(Network network, Kernels kernels) {
            this.layout = new PackedLayout(network.architecture(), kernels);
            this.parameters = layout.pack(network.parameters());
        }

        Inference evaluator(int active) {
            ForwardPass forward = new ForwardPass(layout, parameters, active);
            return new Evaluator(
                    forward,
                    active < RunningFirstLayer.LEAST_ACTIVE
                            ? forward::sparseLayer
                            : running().pass(active));
        }

        private synchronized RunningFirstLayer running() {
            if (running == null) {
                running = new RunningFirstLayer(layout, parameters);
            }
            return running;
        }
    }

    /** One thread's working memory. */
    private record Evaluator(ForwardPass forward, ForwardPass.FirstLayer firstLayer) implements Inference {
        private static final int CHUNK = ForwardPass.CHUNK;

        @Override
        public int chunk() {
            return CHUNK;
        }

        @Override
        public void evaluate(int[] features, int count, float[] values, float[] logits, int at) {
            for (int first = 0; first < count; first += CHUNK) {
                int rows = Math.min(CHUNK, count - first);
                forward.run(firstLayer, features, first, rows, values, at + first);
                if (logits.length > 0) {
                    forward.policy(rows, logits, at + first);
                }
            }
        }
    }
}
