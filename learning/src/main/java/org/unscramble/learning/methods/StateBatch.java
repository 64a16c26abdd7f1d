package org.unscramble.learning.methods;

import org.unscramble.search.Heuristic;

/** States gathered from several searches, so that a heuristic can estimate them together. */
final class StateBatch {
    final byte[] states;
    final float[] costToGo;
    private final int stateBytes;
    private int size;

    StateBatch(int stateBytes, int capacity) {
        this.stateBytes = stateBytes;
        this.states = new byte[capacity * stateBytes];
        this.costToGo = new float[capacity];
    }

    int size() {
        return size;
    }

    /** Where to write a candidate, which stays only if {@link #keepNext()} follows. */
    int nextAt() {
        return size * stateBytes;
    }

    void keepNext() {
        size++;
    }

    void estimate(Heuristic heuristic) {
        heuristic.estimate(states, 0, size, costToGo);
    }

    void clear() {
        size = 0;
    }
}
