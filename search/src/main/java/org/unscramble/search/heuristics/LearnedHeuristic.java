package org.unscramble.search.heuristics;

import java.util.Optional;
import org.unscramble.env.Puzzle;
import org.unscramble.network.Heads;
import org.unscramble.network.Inference;
import org.unscramble.search.Discount;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Lineage;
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
    public int noteLength() {
        return outputs.noteLength();
    }

    @Override
    public void estimateChildren(
            byte[] states, int from, int to, float[] costToGo, float[] logProbabilities, Lineage lineage) {
        for (int first = from; first < to; first += outputs.chunk()) {
            int count = Math.min(outputs.chunk(), to - first);
            outputs.computeChildren(states, first, count, costToGo, logProbabilities, lineage);
            interpret(states, first, first + count, costToGo, logProbabilities);
        }
    }

    @Override
    public void predict(byte[] states, int from, int to, float[] costToGo, float[] logProbabilities) {
        for (int first = from; first < to; first += outputs.chunk()) {
            int count = Math.min(outputs.chunk(), to - first);
            outputs.compute(states, first, count, costToGo, logProbabilities);
            interpret(states, first, first + count, costToGo, logProbabilities);
        }
    }

    /** Turns the network's outputs into moves and log-probabilities, in place. */
    private void interpret(byte[] states, int from, int to, float[] values, float[] logits) {
        int stateBytes = puzzle.stateBytes();
        for (int i = from; i < to; i++) {
            float moves = heads.discounted() ? Discount.costToGo(Heads.sigmoid(values[i])) : values[i];
            values[i] = puzzle.isGoal(states, i * stateBytes) ? 0 : Math.max(1, moves);
        }
        for (int i = from; i < to && logits.length > 0 && !outputs.isNormalised(); i++) {
            heads.roughLogSoftmax(logits, i * heads.moves());
        }
    }
}
