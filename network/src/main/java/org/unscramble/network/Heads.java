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

    /**
     * As {@link #logSoftmax}, to within 0.002, and several times as fast. It only adds and multiplies, which every processor and device
     * rounds alike.
     */
    public void roughLogSoftmax(float[] logits, int at) {
        float largest = logits[at];
        for (int i = at + 1; i < at + moves; i++) {
            largest = Math.max(largest, logits[i]);
        }
        float sum = 0;
        for (int i = at; i < at + moves; i++) {
            // exp(x) is exp(x / 32) to the 32nd power, and this polynomial is near exp from -1 to 0.
            float small = (logits[i] - largest) * (1f / 32);
            small = small < -1 ? -1 : small;
            float power = 1 + small * (1 + small * (0.5f + small * (1f / 6)));
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            sum += power * power;
        }
        float shift = largest + roughLog(sum);
        for (int i = at; i < at + moves; i++) {
            logits[i] -= shift;
        }
    }

    /** Of a number that is at least 1, to within 1e-5. The polynomial is Abramowitz and Stegun's 4.1.43. */
    public static float roughLog(float value) {
        int bits = Float.floatToRawIntBits(value);
        float x = Float.intBitsToFloat((bits & 0x7FFFFF) | 0x3F800000) - 1;
        return (float) ((bits >> 23) - 127) * 0.6931472f
                + x * (0.99949557f + x * (-0.49190897f + x * (0.2894748f + x * (-0.13606276f + x * 0.03215845f))));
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
