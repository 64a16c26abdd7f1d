package org.unscramble.jobs.train;

import java.io.Serializable;

/** One worker's examples for one round, in random order: the active inputs of each in turn, and its cost-to-go. */
public record ExampleBlock(int[] features, float[] targets) implements Serializable {
    public int size() {
        return targets.length;
    }

    public float[] targetsDividedBy(float scale) {
        float[] divided = new float[targets.length];
        for (int i = 0; i < divided.length; i++) {
            divided[i] = targets[i] / scale;
        }
        return divided;
    }
}
