package org.unscramble.search.heuristics;

import org.unscramble.env.Encoding;
import org.unscramble.env.InputTracker;
import org.unscramble.network.Inference;
import org.unscramble.network.cpu.IntegerNetwork;
import org.unscramble.network.cpu.TrackedNetwork;

/** Computes a network's raw outputs for packed states. Not thread-safe. */
public interface Outputs {
    /** For at most {@link #chunk()} states. The outputs go to the states' own indices, as in {@link Inference#evaluate}. */
    void compute(byte[] states, int first, int count, float[] values, float[] logits);

    default int chunk() {
        return IntegerNetwork.CHUNK;
    }

    /** Gives the network only what changes from one state to the next. */
    static Outputs tracking(Features features, TrackedNetwork network) {
        InputTracker tracker = features.encoding().tracker().orElseThrow();
        TrackedNetwork.Evaluator evaluator = network.new Evaluator(tracker.inputs());
        int[] changes = new int[tracker.mostChanges()];
        int stateBytes = features.puzzle().stateBytes();
        return (states, first, count, values, logits) -> {
            for (int from = first; from < first + count; from += TrackedNetwork.Evaluator.CHUNK) {
                for (int state = from;
                        state < Math.min(first + count, from + TrackedNetwork.Evaluator.CHUNK);
                        state++) {
                    evaluator.add(changes, tracker.moveTo(states, state * stateBytes, changes));
                }
                evaluator.evaluate(values, logits, from);
            }
        };
    }

    /** Encodes the states for an evaluator that takes their active inputs. */
    static Outputs of(Features features, Inference evaluator) {
        Encoding encoding = features.encoding();
        int[] inputs = new int[evaluator.chunk() * encoding.active()];
        return new Outputs() {
            @Override
            public void compute(byte[] states, int first, int count, float[] values, float[] logits) {
                for (int i = 0; i < count; i++) {
                    encoding.encode(
                            states, (first + i) * features.puzzle().stateBytes(), inputs, i * encoding.active());
                }
                evaluator.evaluate(inputs, count, values, logits, first);
            }

            @Override
            public int chunk() {
                return evaluator.chunk();
            }
        };
    }
}
