package org.unscramble.env;

import org.jetbrains.annotations.ApiStatus;

/** Maps between states that keep the distance to the goal. Number 0 is the identity. */
public interface Symmetries {
    int count();

    /** Writes the image of a state to another place. */
    void apply(byte[] from, int fromAt, int symmetry, byte[] to, int toAt);

    /** Where states form a group, writes a state's inverse, which is as far from the goal. Elsewhere returns false. */
    default boolean invert(byte[] from, int fromAt, byte[] to, int toAt) {
        return false;
    }

    /** Writes the inverse of what a move makes of a state's inverse. False if there is none, or the move is illegal. */
    @ApiStatus.Internal
    default boolean applyToInverse(Rules rules, byte[] from, int fromAt, int move, byte[] to, int toAt) {
        byte[] moved = new byte[rules.stateBytes()];
        return invert(from, fromAt, to, toAt) && rules.apply(to, toAt, move, moved, 0) && invert(moved, 0, to, toAt);
    }
}
