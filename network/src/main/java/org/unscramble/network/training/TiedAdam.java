package org.unscramble.network.training;

import static org.unscramble.network.cpu.Rows.ORIGIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.network.Ties;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Rows;
import org.unscramble.network.floats.PackedLayout;
import org.unscramble.network.floats.PackedLayout.PackedLayer;

/** Adam for {@link Ties}: a group's weights add up their gradients, and all take the same step. */
final class TiedAdam {
    private final Kernels kernels;

    /** For each packed parameter, where its group is in the arrays below. The padding has a group of its own. */
    private final int[] groupAt;

    /** Where the policy's weights from each unit are among the packed parameters, and then its biases. */
    private final List<int[]> policyRows = new ArrayList<>();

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
        this.gradient = new float[ORIGIN + Rows.roundUp(1 + ties.groups(), kernels.strip())];
        this.mean = gradient.clone();
        this.variance = gradient.clone();
        this.change = gradient.clone();
        for (int at = 0; at < groupAt.length; at++) {
            groupAt[at] = ORIGIN + Float.floatToRawIntBits(packedBits[at]);
            mean[groupAt[at]] = packedMean[at];
            variance[groupAt[at]] = packedVariance[at];
        }
        PackedLayer policy = layout.policy;
        int moves = layout.architecture.heads().moves();
        for (int unit = 0; unit < policy.inputs(); unit++) {
            int input = unit;
            policyRows.add(IntStream.range(0, moves)
                    .map(move -> policy.panelAt(input, move - move % policy.panel()) + move % policy.panel())
                    .toArray());
        }
        policyRows.add(
                IntStream.range(policy.biasesAt(), policy.biasesAt() + moves).toArray());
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

    /**
     * Takes off what the policy adds to all logits alike, which changes no probability. The gradient of a group that
     * does only that is rounding noise. Adam scales it up to whole steps, until floats cannot tell the logits apart.
     */
    void levelLogits(float[] parameters) {
        for (int[] row : policyRows) {
            double sum = 0;
            for (int at : row) {
                sum += parameters[at];
            }
            for (int at : row) {
                parameters[at] -= (float) (sum / row.length);
            }
        }
    }

    void writeMoments(float[] packedMean, float[] packedVariance) {
        for (int at = 0; at < groupAt.length; at++) {
            packedMean[at] = mean[groupAt[at]];
            packedVariance[at] = variance[groupAt[at]];
        }
    }
}
