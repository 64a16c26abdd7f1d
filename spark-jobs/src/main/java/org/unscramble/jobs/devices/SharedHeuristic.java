package org.unscramble.jobs.devices;

import java.io.Serializable;
import org.unscramble.env.Puzzle;
import org.unscramble.search.Heuristic;

/** What guides searches, as a broadcast value. */
public interface SharedHeuristic extends Serializable {
    /** A task's own heuristic, and where it computes. */
    record Placed(Heuristic heuristic, String place) {}

    Puzzle puzzle();

    Placed forThisTask();
}
