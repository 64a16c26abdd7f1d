package org.unscramble.opencl.network;

import org.unscramble.network.Network;
import org.unscramble.opencl.runtime.Context;
import org.unscramble.opencl.runtime.Matrix;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;
import org.unscramble.search.heuristics.CpuNetwork;

/** A network whose weights are on a device. It computes what its {@link CpuNetwork} does, to the bit. Threads share it. */
public sealed interface DevicePass permits FloatPass, IntegerPass {
    /** So many floats of outputs are held at once. */
    int MOST_FLOATS = 1 << 25;

    int MOST_ROWS = 1 << 16;

    /** Sends the weights, unless they are there. */
    static DevicePass of(CpuNetwork network, Context context) {
        return context.uploaded(network.weights(), DevicePass.class, () -> {
            if (network.weights() instanceof CpuNetwork.Integers integers) {
                return new IntegerPass(integers.network().unpacked(), activeOf(network), context);
            }
            Network plain = ((CpuNetwork.Floats) network.weights()).network();
            return new FloatPass(plain.architecture(), activeOf(network), context.upload(plain.parameters()));
        });
    }

    /** Above 0 if the first layer has so many rows for each byte of a state, in place of the encoding's inputs. */
    static int valuesOfAByte(CpuNetwork network) {
        return network.weights() instanceof CpuNetwork.Integers integers ? integers.valuesOfAByte() : 0;
    }

    /** The rows of the first layer that each state has. */
    static int activeOf(CpuNetwork network) {
        return valuesOfAByte(network) > 0
                ? network.features().puzzle().stateBytes()
                : network.features().encoding().active();
    }

    /** About what one state takes of the device's memory, in floats. */
    int floatsOfAState();

    /** The most states at once. It is even. */
    default int chunk() {
        return Math.max(2, Math.min(MOST_ROWS, MOST_FLOATS / floatsOfAState()) & ~1);
    }

    /** For so many states, given by their rows of the first layer. Each row of the result has a value and then the logits. */
    Matrix heads(WorkQueue queue, Memory inputs, int count);
}
