package org.unscramble.search;

import org.jetbrains.annotations.ApiStatus;

/** Says which moves are likely to lead to the goal, a batch of states at a time. Not thread-safe. */
@ApiStatus.Internal
public interface Policy {
    /**
     * For states {@code from} up to {@code to}, writes the estimates as {@link Heuristic#estimate} does, and at
     * {@code state * moveCount + move} the logarithm of each move's probability. Illegal moves have one too.
     */
    void predict(byte[] states, int from, int to, float[] costToGo, float[] logProbabilities);
}
