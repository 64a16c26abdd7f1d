package org.unscramble.env;

/** Makes states by going backwards from a goal at random. Not thread-safe. */
public interface Scrambler {
    /** A state that can be solved in {@code depth} moves or fewer. */
    byte[] scramble(int depth);
}
