package org.unscramble.network;

import java.io.Serializable;
import java.util.Arrays;

/**
 * What a network should put out for some examples. An example's loss is its weight times the sum of the value's squared
 * error and the policy's cross-entropy.
 *
 * @param policies for each example in turn, probabilities that sum to 1; empty without a policy head
 */
public record Targets(float[] values, float[] policies, float[] weights) implements Loss, Serializable {
    public static Targets allocate(int count, Heads heads) {
        return new Targets(new float[count], new float[Math.multiplyExact(count, heads.moves())], new float[count]);
    }

    /** All with the same weight, and no policy. */
    public static Targets ofValues(float[] values) {
        float[] weights = new float[values.length];
        Arrays.fill(weights, 1);
        return new Targets(values, new float[0], weights);
    }

    @Override
    public float error(int example, float value) {
        return value - values[example];
    }

    @Override
    public float weight(int example) {
        return weights[example];
    }

    @Override
    public float probability(int index) {
        return policies[index];
    }
}
