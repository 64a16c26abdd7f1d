package org.unscramble.search.heuristics;

import org.unscramble.env.LevelPuzzle.LowerBound;
import org.unscramble.env.Puzzle;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.env.baselines.Tables;
import org.unscramble.search.Heuristic;

/** A hand-made lower bound in the place of a network. */
public record BoundHeuristic(LowerBound bound, int stateBytes) implements Heuristic {
    /** For a puzzle that is a {@link Baseline}. */
    public static Heuristic ofBaseline(Puzzle puzzle, Tables tables) {
        return new BoundHeuristic(((Baseline) puzzle).lowerBound(tables), puzzle.stateBytes());
    }

    @Override
    public boolean isALowerBound() {
        return true;
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        for (int i = from; i < to; i++) {
            costToGo[i] = bound.of(states, i * stateBytes);
        }
    }
}
