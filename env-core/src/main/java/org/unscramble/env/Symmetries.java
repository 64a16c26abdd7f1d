package org.unscramble.env;

/** Maps between states that keep the distance to the goal. Number 0 is the identity. */
public interface Symmetries {
    int count();

    /** Writes the image of a state to another place. */
    void apply(byte[] from, int fromAt, int symmetry, byte[] to, int toAt);

    /** Where states form a group, writes a state's inverse, which is as far from the goal. Elsewhere returns false. */
    default boolean invert(byte[] from, int fromAt, byte[] to, int toAt) {
        return false;
    }
}
