package org.unscramble.search.heuristics;

import java.util.Optional;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.network.Heads;
import org.unscramble.network.Inference;
import org.unscramble.search.Discount;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Policy;

/** The paper's h: 0 at the goal, and the network's value elsewhere, though never less than the one move it takes. */
public final class LearnedHeuristic implements Heuristic {
    private final Puzzle puzzle;
    private final Encoding encoding;
    private final Heads heads;
    private final Inference evaluator;
    private final int[] features;

    public LearnedHeuristic(Puzzle puzzle, Encoding encoding, Heads heads, Inference evaluator) {
        this.puzzle = puzzle;
        this.encoding = encoding;
        this.heads = heads;
        this.evaluator = evaluator;
        this.features = new int[evaluator.chunk() * encoding.active()];
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        evaluate(states, from, to, costToGo, Inference.NO_POLICY);
    }

    @Override
    public Optional<Policy> policy() {
        return heads.hasPolicy() ? Optional.of(this::predict) : Optional.empty();
    }

    private void predict(byte[] states, int from, int to, float[] costToGo, float[] logProbabilities) {
        evaluate(states, from, to, costToGo, logProbabilities);
        for (int i = from; i < to; i++) {
            heads.logSoftmax(logProbabilities, i * heads.moves());
        }
    }

    private void evaluate(byte[] states, int from, int to, float[] costToGo, float[] logits) {
        int stateBytes = puzzle.stateBytes();
        for (int first = from; first < to; first += evaluator.chunk()) {
            int count = Math.min(evaluator.chunk(), to - first);
            for (int i = 0; i < count; i++) {
                encoding.encode(states, (first + i) * stateBytes, features, i * encoding.active());
            }
            evaluator.evaluate(features, count, costToGo, logits, first);
            for (int i = first; i < first + count; i++) {
                float moves = heads.discounted() ? Discount.costToGo(Heads.sigmoid(costToGo[i])) : costToGo[i];
                costToGo[i] = puzzle.isGoal(states, i * stateBytes) ? 0 : Math.max(1, moves);
            }
        }
    }
}
