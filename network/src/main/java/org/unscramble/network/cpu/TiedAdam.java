package org.unscramble.network.cpu;

import static org.unscramble.network.cpu.PackedLayout.ORIGIN;

import java.util.Arrays;
import org.unscramble.network.Ties;

/** Adam for {@link Ties}: a group's weights add up their gradients, and all take the same step. */
final class TiedAdam {
    private final Kernels kernels;

    /** For each packed parameter, where its group is in the arrays below. The padding has a group of its own. */
    private final int[] groupAt;

    private final float[] gradient;
    private final float[] mean;
    private final float[] variance;
    private final float[] change;

    /** The moments are packed. */
    TiedAdam(PackedLayout layout, Ties ties, float[] packedMean, float[] packedVariance) {
        this.kernels = layout.kernels;
        float[] bits = new float[ties.groupOf().length];
        for (int at = 0; at < bits.length; at++) {
            bits[at] = Float.intBitsToFloat(1 + ties.groupOf()[at]);
        }
        float[] packedBits = layout.pack(bits);
        this.groupAt = new int[packedBits.length];
        this.gradient = new float[ORIGIN + PackedLayout.roundUp(1 + ties.groups(), kernels.strip())];
        this.mean = gradient.clone();
        this.variance = gradient.clone();
        this.change = gradient.clone();
        for (int at = 0; at < groupAt.length; at++) {
            groupAt[at] = ORIGIN + Float.floatToRawIntBits(packedBits[at]);
            mean[groupAt[at]] = packedMean[at];
            variance[groupAt[at]] = packedVariance[at];
        }
    }

    void step(float rate, float[] packedGradient, float[] parameters) {
        Arrays.fill(gradient, 0);
        Arrays.fill(change, 0);
        for (int at = 0; at < groupAt.length; at++) {
            gradient[groupAt[at]] += packedGradient[at];
        }
        kernels.adam(rate, gradient, mean, variance, change, ORIGIN, change.length - ORIGIN);
        change[ORIGIN] = 0;
        for (int at = 0; at < groupAt.length; at++) {
            parameters[at] += change[groupAt[at]];
        }
    }

    void writeMoments(float[] packedMean, float[] packedVariance) {
        for (int at = 0; at < groupAt.length; at++) {
            packedMean[at] = mean[groupAt[at]];
            packedVariance[at] = variance[groupAt[at]];
        }
    }
}
