package org.unscramble.app.report;

import static java.lang.Double.NaN;

import java.util.Map;
import java.util.Optional;

/** A row of DeepCubeA's results (Agostinelli and others, 2019), on its own test set. NaN where it gives no such figure. */
record Published(int states, double length, double shareOptimal, double nodes) {
    private static final Map<String, Published> BY_PUZZLE = Map.of(
            "cube3", new Published(1000, 21.50, 0.603, 6.6e6),
            "puzzle15", new Published(500, 52.03, 0.994, 3.9e6),
            "puzzle24", new Published(496, 89.49, 0.970, 6.4e6),
            "puzzle35", new Published(500, 124.64, NaN, 9.3e6),
            "puzzle48", new Published(500, 253.35, NaN, 2.0e7),
            "lightsout7", new Published(500, 24.26, 1, 1.1e6),
            "sokoban", new Published(1000, 32.88, NaN, NaN));

    /** Empty also for a puzzle with options, such as another metric. */
    static Optional<Published> of(String puzzle) {
        return Optional.ofNullable(BY_PUZZLE.get(puzzle));
    }
}
