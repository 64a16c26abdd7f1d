package org.unscramble.search.heuristics;

import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.network.Inference;
import org.unscramble.network.cpu.PackedNetwork;
import org.unscramble.search.Heuristic;

/** The paper's h: 0 at the goal, and the network's output elsewhere, though never less than the one move it takes. */
public final class LearnedHeuristic implements Heuristic {
    private final Puzzle puzzle;
    private final Encoding encoding;
    private final Inference evaluator;
    private final int[] features;

    public LearnedHeuristic(Puzzle puzzle, Encoding encoding, PackedNetwork network) {
        this(puzzle, encoding, network.evaluator(encoding.active()));
    }

    public LearnedHeuristic(Puzzle puzzle, Encoding encoding, Inference evaluator) {
        this.puzzle = puzzle;
        this.encoding = encoding;
        this.evaluator = evaluator;
        this.features = new int[evaluator.chunk() * encoding.active()];
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        int stateBytes = puzzle.stateBytes();
        for (int first = from; first < to; first += evaluator.chunk()) {
            int count = Math.min(evaluator.chunk(), to - first);
            for (int i = 0; i < count; i++) {
                encoding.encode(states, (first + i) * stateBytes, features, i * encoding.active());
            }
            evaluator.evaluate(features, count, costToGo, first);
            for (int i = first; i < first + count; i++) {
                costToGo[i] = puzzle.isGoal(states, i * stateBytes) ? 0 : Math.max(1, costToGo[i]);
            }
        }
    }
}
