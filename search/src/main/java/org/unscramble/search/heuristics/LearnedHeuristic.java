package org.unscramble.search.heuristics;

import java.util.Optional;
import org.unscramble.env.Puzzle;
import org.unscramble.network.Heads;
import org.unscramble.network.Inference;
import org.unscramble.search.Discount;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Policy;

/** The paper's h: 0 at the goal, and the network's value elsewhere, though never less than the one move it takes. */
public record LearnedHeuristic(Puzzle puzzle, Heads heads, Outputs outputs) implements Heuristic, Policy {
    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        predict(states, from, to, costToGo, Inference.NO_POLICY);
    }

    @Override
    public Optional<Policy> policy() {
        return heads.hasPolicy() ? Optional.of(this) : Optional.empty();
    }

    @Override
    public void predict(byte[] states, int from, int to, float[] costToGo, float[] logProbabilities) {
        int stateBytes = puzzle.stateBytes();
        for (int first = from; first < to; first += outputs.chunk()) {
            int count = Math.min(outputs.chunk(), to - first);
            outputs.compute(states, first, count, costToGo, logProbabilities);
            for (int i = first; i < first + count; i++) {
                float moves = heads.discounted() ? Discount.costToGo(Heads.sigmoid(costToGo[i])) : costToGo[i];
                costToGo[i] = puzzle.isGoal(states, i * stateBytes) ? 0 : Math.max(1, moves);
                if (logProbabilities.length > 0) {
                    heads.roughLogSoftmax(logProbabilities, i * heads.moves());
                }
            }
        }
    }
}
