package org.unscramble.learning;

import java.util.SplittableRandom;

/** Independent random streams from one seed, so that a retried task or a resumed run draws the same numbers. */
public enum RandomStreams {
    EXAMPLES(1),
    PROBE(2),
    TEST_STATES(3),
    TUNING(4),
    ANALYSIS(5);

    /** Part of every stored run's meaning, so it never changes. */
    private final long id;

    RandomStreams(long id) {
        this.id = id;
    }

    public SplittableRandom at(long seed, long round, long partition) {
        return new SplittableRandom(mix(mix(mix(mix(seed) + id) + round) + partition));
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
