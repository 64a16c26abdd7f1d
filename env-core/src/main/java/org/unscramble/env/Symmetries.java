package org.unscramble.env;

/** Maps between states that keep the distance to the goal. Number 0 is the identity. */
public interface Symmetries {
    int count();

    /** Writes the image of a state to another place. */
    void apply(byte[] from, int fromAt, int symmetry, byte[] to, int toAt);
}
