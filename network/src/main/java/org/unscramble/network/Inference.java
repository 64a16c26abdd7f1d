package org.unscramble.network;

/** Computes a network's output for inputs that are given by their active indices. */
public interface Inference {
    /** The batch size that runs at full speed, and the largest that {@link #evaluate} need take. */
    int chunk();

    /** Writes the outputs for the first {@code count} inputs, from {@code outAt} on. */
    void evaluate(int[] features, int count, float[] out, int outAt);
}
