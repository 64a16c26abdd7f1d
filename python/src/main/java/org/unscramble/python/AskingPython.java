package org.unscramble.python;

import java.nio.ByteBuffer;
import org.unscramble.env.Puzzle;
import org.unscramble.search.Heuristic;

/** The user's function as a heuristic: 0 at the goal, and elsewhere its estimate, though never less than the one move that it takes. */
final class AskingPython implements Heuristic {
    private final Puzzle puzzle;
    private final Labels labels;
    private ByteBuffer rows = Labels.allocate(0);
    private ByteBuffer estimates = Labels.allocate(0);

    AskingPython(Puzzle puzzle) {
        this.puzzle = puzzle;
        this.labels = new Labels(puzzle);
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        int count = to - from;
        if (count == 0) {
            return;
        }
        if (estimates.capacity() < count * Float.BYTES) {
            rows = Labels.allocate(2L * count * labels.places() * Short.BYTES);
            estimates = Labels.allocate(2L * count * Float.BYTES);
        }
        labels.write(states, from, to, rows);
        Call.current().orElseThrow().ask(new Call.Question(count, rows, estimates));
        estimates.asFloatBuffer().get(costToGo, from, count);
        for (int state = from; state < to; state++) {
            costToGo[state] = puzzle.isGoal(states, state * puzzle.stateBytes()) ? 0 : Math.max(1, costToGo[state]);
        }
    }
}
