package org.unscramble.env;

/** Shows a state to a network as a binary vector, given by the indices of its ones. */
public interface Encoding {
    /** Stored in model files: the meaning of a released name never changes. */
    String name();

    /** The length of the binary vector. */
    int inputs();

    /** How many inputs are 1, the same in every state. */
    int active();

    /** Writes the {@link #active()} distinct indices of a state's ones. */
    void encode(byte[] states, int at, int[] features, int featuresAt);
}
