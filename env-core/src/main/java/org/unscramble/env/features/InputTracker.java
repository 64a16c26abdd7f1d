package org.unscramble.env.features;

/** Follows an encoding's inputs from state to state, which is quick where the states are much alike. Not thread-safe. */
public interface InputTracker {
    /** The active inputs of the last state, or at first those of some state. */
    int[] inputs();

    /** The most numbers that {@link #moveTo} writes. */
    int mostChanges();

    /** Writes pairs of an input that is gained and one that is lost, and returns how many numbers that is. */
    int moveTo(byte[] states, int at, int[] changes);

    /** As {@link #moveTo} without listing the changes, which is far quicker. */
    void skipTo(byte[] states, int at);
}
