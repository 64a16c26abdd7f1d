package org.unscramble.search.heuristics;

import org.unscramble.env.Encoding;
import org.unscramble.network.Inference;
import org.unscramble.network.integers.IntegerNetwork;
import org.unscramble.search.Lineage;

/** Computes a network's raw outputs for packed states. Not thread-safe. */
public interface Outputs {
    /** For at most {@link #chunk()} states. The outputs go to the states' own indices, as in {@link Inference#evaluate}. */
    void compute(byte[] states, int first, int count, float[] values, float[] logits);

    default int chunk() {
        return IntegerNetwork.CHUNK;
    }

    /** Whether its logits are log-probabilities already. */
    default boolean isNormalised() {
        return false;
    }

    /** As {@link org.unscramble.search.Heuristic#noteLength}. */
    default int noteLength() {
        return 0;
    }

    /** The outputs of {@link #compute}, perhaps from the notes about the states' parents. */
    default void computeChildren(byte[] states, int first, int count, float[] values, float[] logits, Lineage lineage) {
        compute(states, first, count, values, logits);
    }

    /** Encodes the states for an evaluator that takes their active inputs. */
    static Outputs of(Features features, Inference evaluator) {
        Encoding encoding = features.encoding();
        int[] inputs = new int[evaluator.chunk() * encoding.active()];
        return new Outputs() {
            @Override
            public void compute(byte[] states, int first, int count, float[] values, float[] logits) {
                int stateBytes = features.puzzle().stateBytes();
                encoding.encodeAll(states, first * stateBytes, stateBytes, count, inputs);
                evaluator.evaluate(inputs, count, values, logits, first);
            }

            @Override
            public int chunk() {
                return evaluator.chunk();
            }
        };
    }
}
