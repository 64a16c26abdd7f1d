package org.unscramble.search.heuristics;

import org.unscramble.env.features.InputTracker;
import org.unscramble.network.floats.TrackedNetwork;
import org.unscramble.search.Lineage;

/** Gives the network only what differs from a state's parent, or else from the state before. Its notes are the first layer's sums. */
final class TrackedOutputs implements Outputs {
    private final InputTracker tracker;
    private final TrackedNetwork.Evaluator evaluator;
    private final int[] changes;
    private final int stateBytes;

    TrackedOutputs(Features features, TrackedNetwork network) {
        this.tracker = features.encoding().tracker().orElseThrow();
        this.evaluator = network.new Evaluator(tracker.inputs());
        this.changes = new int[tracker.mostChanges()];
        this.stateBytes = features.puzzle().stateBytes();
    }

    @Override
    public int chunk() {
        return TrackedNetwork.Evaluator.CHUNK;
    }

    @Override
    public int noteLength() {
        return evaluator.sumsLength();
    }

    @Override
    public void compute(byte[] states, int first, int count, float[] values, float[] logits) {
        for (int state = first; state < first + count; state++) {
            evaluator.add(changes, tracker.moveTo(states, state * stateBytes, changes));
        }
        evaluator.evaluate(values, logits, first);
    }

    @Override
    public void computeChildren(byte[] states, int first, int count, float[] values, float[] logits, Lineage lineage) {
        for (int state = first; state < first + count; state++) {
            if (lineage.parents().length > 0) {
                int parent = lineage.edges()[state] / lineage.moves();
                tracker.skipTo(lineage.parents(), parent * stateBytes);
                evaluator.restore(lineage.parentNotes(), parent * noteLength());
            }
            evaluator.add(changes, tracker.moveTo(states, state * stateBytes, changes));
            evaluator.save(lineage.notes(), state * noteLength());
        }
        evaluator.evaluate(values, logits, first);
    }
}
