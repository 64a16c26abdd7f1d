package org.unscramble.search.heuristics;

import java.util.Arrays;
import java.util.Optional;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.search.Heuristic;
import org.unscramble.search.endgame.Distances;

/** Every state of a small puzzle with its distance. Threads may share it. */
public record ExactDistances(Distances all, int stateBytes) implements Heuristic {
    /** Empty if the puzzle has more states than that. */
    public static Optional<Heuristic> of(ReversiblePuzzle puzzle, int maxStates) {
        Distances levels = Distances.of(puzzle, Integer.MAX_VALUE, maxStates, done -> {});
        return levels.holdEveryState()
                ? Optional.of(new ExactDistances(levels, puzzle.stateBytes()))
                : Optional.empty();
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        for (int i = from; i < to; i++) {
            costToGo[i] = (float) all.boundOf(Arrays.copyOfRange(states, i * stateBytes, (i + 1) * stateBytes));
        }
    }
}
