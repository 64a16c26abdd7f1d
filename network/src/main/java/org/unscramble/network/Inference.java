package org.unscramble.network;

/** Computes a network's outputs for inputs that are given by their active indices. */
public interface Inference {
    float[] NO_POLICY = {};

    /** The batch size that runs at full speed, and the largest that {@link #evaluate} need take. */
    int chunk();

    /**
     * Writes the outputs for the first {@code count} inputs as those of examples {@code at} and on.
     *
     * @param logits for each example in turn, one for each move; {@link #NO_POLICY} skips them
     */
    void evaluate(int[] features, int count, float[] values, float[] logits, int at);
}
