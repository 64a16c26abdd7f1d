package org.unscramble.search.embed;

/** A heuristic of the caller's own. Only one thread calls it at a time. */
@FunctionalInterface
public interface Estimator {
    /**
     * For each i from {@code from} up to {@code to}, writes to {@code costToGo[i]} about how many moves state i is from the
     * goal. That state starts at {@code states[i * puzzle.stateBytes()]}. Infinity marks a dead end.
     */
    void estimate(byte[] states, int from, int to, float[] costToGo);
}
