package org.unscramble.network;

import java.io.Serializable;

/**
 * What a network puts out: always a value, and perhaps a policy.
 *
 * @param discounted whether the value is the logit of a discounted reward, from 0 to 1, rather than a cost-to-go
 * @param moves the policy's logits; 0 if there is none
 */
public record Heads(boolean discounted, int moves) implements Serializable {
    public static final Heads COST_ALONE = new Heads(false, 0);

    public boolean hasPolicy() {
        return moves > 0;
    }

    public static float sigmoid(float logit) {
        return 1 / (1 + (float) Math.exp(-logit));
    }

    /** Turns one policy's logits into the logarithms of its probabilities. */
    public void logSoftmax(float[] logits, int at) {
        float largest = Float.NEGATIVE_INFINITY;
        for (int i = at; i < at + moves; i++) {
            largest = logits[i] > largest ? logits[i] : largest;
        }
        double sum = 0;
        for (int i = at; i < at + moves; i++) {
            sum += Math.exp(logits[i] - largest);
        }
        float shift = largest + (float) Math.log(sum);
        for (int i = at; i < at + moves; i++) {
            logits[i] -= shift;
        }
    }
}
