package org.unscramble.network.integers;

import java.util.List;

/**
 * An {@link IntegerNetwork} without its packing, so that a device can compute the very same outputs.
 *
 * <pre>
 * output[unit] = (max(0, short(starts[unit] + the state's rows)) · factors[unit] mod 65536) &gt;&gt; factorBits
 * total[column] = the sum over the lanes of short(laneStarts[lane] + the lane's outputs · weights)
 * trunk[column] = fma(steps[column], total[column], biases[column])
 * </pre>
 *
 * @param lane the number of neighbouring units whose products are summed in one short
 * @param rows by row and unit
 * @param laneStarts by lane and column
 * @param weights by unit and column
 * @param later two for each block, and then both heads as one. The trunk has zeros beyond the columns.
 */
public record PlainIntegers(
        int lane,
        int factorBits,
        byte[] rows,
        short[] starts,
        short[] factors,
        short[] laneStarts,
        short[] weights,
        float[] steps,
        float[] biases,
        List<Layer> later) {
    /** In fp32: a row of weights for each input, and then the biases. */
    public record Layer(float[] parameters, int inputs, int outputs) {}
}
