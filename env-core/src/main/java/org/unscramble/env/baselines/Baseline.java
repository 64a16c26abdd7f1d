package org.unscramble.env.baselines;

import java.util.Optional;
import org.unscramble.env.LevelPuzzle.LowerBound;

/** A puzzle with a hand-made lower bound on the distance to its goal. */
public interface Baseline {
    /** Names the bound, for results. */
    String baselineName();

    /** For one thread. The tables are shared. */
    LowerBound lowerBound(Tables tables);

    /** Never more than the moves that a solvable state needs. It is only reported, and guides no search. */
    default int boundWithoutTables(byte[] state) {
        return exactDistance().map(exact -> (int) exact.of(state, 0)).orElse(0);
    }

    /** The true distance, if that takes no table to find. A search with it cannot fail. */
    default Optional<LowerBound> exactDistance() {
        return Optional.empty();
    }
}
