package org.unscramble.opencl.network;

import java.util.Objects;
import org.unscramble.opencl.runtime.Context;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Outputs;

/** Evaluates the batches of any puzzle: the host encodes the states, and the device does the rest. */
public final class DeviceOutputs implements Outputs {
    private static final int CHUNK = 8192;

    private final CpuNetwork network;
    private final Context context;
    private int[] inputs = {};

    public DeviceOutputs(CpuNetwork network, Context context) {
        this.network = network;
        this.context = context;
    }

    @Override
    public int chunk() {
        return CHUNK;
    }

    @Override
    public boolean isNormalised() {
        return true;
    }

    @Override
    public void compute(byte[] states, int first, int count, float[] values, float[] logits) {
        DevicePass pass = DevicePass.of(network, context);
        int moves = logits.length > 0 ? network.heads().moves() : 0;
        try (WorkQueue queue = context.borrow()) {
            for (int from = first, some; (some = Math.min(pass.chunk(), first + count - from)) > 0; from += some) {
                int length = encode(states, from, some);
                Memory sent = queue.space.words("inputs", length);
                queue.write(inputs, length, sent, 0);
                Memory estimates = queue.space.words("estimates", some);
                Memory policies = queue.space.words("ranks", (long) some * moves);
                queue.run(
                        Kernel.READ_HEADS,
                        some,
                        some,
                        1,
                        moves,
                        pass.heads(queue, sent, some),
                        Float.NEGATIVE_INFINITY,
                        0f,
                        0,
                        estimates,
                        policies);
                queue.read(estimates, some, values, from);
                queue.read(policies, some * moves, logits, from * moves);
            }
        }
    }

    /** Returns how many ints it wrote. */
    private int encode(byte[] states, int first, int count) {
        int stateBytes = network.features().puzzle().stateBytes();
        int values = DevicePass.valuesOfAByte(network);
        int length = count * DevicePass.activeOf(network);
        inputs = inputs.length < length ? new int[length] : inputs;
        if (values == 0) {
            network.features().encoding().encodeAll(states, first * stateBytes, stateBytes, count, inputs);
        }
        // A kernel does not check bounds, and another jar's encoding may be wrong.
        int bound = values == 0 ? network.features().encoding().inputs() : values;
        for (int at = 0; at < length; at++) {
            int own = Objects.checkIndex(values == 0 ? inputs[at] : states[first * stateBytes + at] & 0xFF, bound);
            inputs[at] = values == 0 ? own : at % stateBytes * values + own;
        }
        return length;
    }
}
