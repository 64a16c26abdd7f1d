package org.unscramble.env.baselines;

import org.unscramble.env.LevelPuzzle.LowerBound;

/** A puzzle with a hand-made lower bound on the distance to its goal. */
public interface Baseline {
    /** Names the bound, for results. */
    String baselineName();

    /** For one thread. The tables are shared. */
    LowerBound lowerBound(Tables tables);
}
