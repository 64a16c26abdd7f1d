package org.unscramble.search.states;

import java.io.Serializable;

/** One of {@code count} parts into which states are dealt by their hashes. */
public record Share(int index, int count) implements Serializable {
    public static final Share ALL = new Share(0, 1);

    public boolean holds(byte[] states, int at, int stateBytes) {
        return Long.remainderUnsigned(StateHash.of(states, at, stateBytes) >>> Short.SIZE, count) == index;
    }
}
