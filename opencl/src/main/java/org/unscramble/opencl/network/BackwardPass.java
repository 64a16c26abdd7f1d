package org.unscramble.opencl.network;

import java.util.Objects;
import java.util.stream.IntStream;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Heads;
import org.unscramble.network.training.InputUses;
import org.unscramble.opencl.runtime.Context;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Matrix;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;

/** Finds the gradient of a batch's mean loss. Each sum has a fixed order, so a device repeats its own results to the bit. */
final class BackwardPass {
    /** Laid out like the parameters, but without the biases, whose gradients are the sums of their deltas. */
    final Memory gradient;

    /** The sums over the batch: of each input, then of each layer's outputs, then of their deltas, and at last of the losses. */
    final Memory sums;

    private final FloatPass forward;
    private final Heads heads;
    private final int inputs;
    private final int active;
    private final Matrix zero;
    private final Matrix one;
    private InputUses uses;

    BackwardPass(Architecture architecture, int active, FloatPass forward, Context context) {
        this.forward = forward;
        this.heads = architecture.heads();
        this.inputs = architecture.inputs();
        this.active = active;
        this.gradient = context.allocate((long) architecture.parameterCount() * Float.BYTES);
        this.sums = context.allocate((lossAt() + 1L) * Float.BYTES);
        Memory constants = context.upload(new float[] {1, 0, 0, 0, 0, 0, 0, 0, 0});
        this.one = constants.rows(0, 0).constant();
        this.zero = constants.rows(1, 0).constant();
        this.uses = new InputUses(inputs, active, 0);
    }

    int inputSumsAt(Layer layer) {
        return layer.source() == Architecture.INPUT ? 0 : inputs + forward.columns[layer.source()];
    }

    int deltaSumsAt(int layer) {
        return inputs + forward.width() + forward.columns[layer];
    }

    int lossAt() {
        return inputs + 2 * forward.width();
    }

    /** Checks the first examples' inputs, since no kernel does, and sends them. */
    Memory send(WorkQueue queue, int[] features, int count) {
        if (count * (forward.floatsOfAState() + 1L) > Integer.MAX_VALUE) {
            throw queue.context.failure(
                    "cannot take a batch of " + count + " examples through this network; lower train.batch");
        }
        for (int at = 0; at < count * active; at++) {
            Objects.checkIndex(features[at], inputs);
        }
        Memory sent = queue.space.words("inputs", (long) count * active);
        queue.write(features, count * active, sent, 0);
        return sent;
    }

    /** {@code targets} are as the kernel find_deltas reads them. */
    void run(WorkQueue queue, int[] features, float[] targets, int count) {
        // The host sorts first, while the device is still busy with the step before. Every copy waits for that.
        uses = uses.rows.length < count * active ? new InputUses(inputs, active, count) : uses;
        uses.find(features, count);
        float[] counts = new float[inputs];
        IntStream.range(0, inputs).forEach(input -> counts[input] = (float) uses.count(input));
        Memory sent = send(queue, features, count);
        Memory lists = queue.space.words("uses", (long) count * active);
        Memory ends = queue.space.words("ends of uses", uses.starts.length);
        Memory wanted = queue.space.words("targets", targets.length);
        queue.write(uses.rows, count * active, lists, 0);
        queue.write(uses.starts, ends);
        queue.write(targets, wanted);
        queue.write(counts, sums);

        Matrix outputs = forward.outputs(queue, sent, count);
        Matrix deltas =
                queue.space.words("deltas", count * (forward.width() + 1L)).rows(0, forward.width() + 1);
        int firstHead = forward.columns[forward.firstHead()];
        queue.run(
                Kernel.FIND_DELTAS,
                count,
                count,
                heads.moves(),
                heads.discounted(),
                outputs.from(0, firstHead),
                wanted,
                deltas.from(0, firstHead));
        Products products = new Products(queue);
        for (int index = forward.layers.size() - 1; index > 0; index--) {
            throughLayer(products, index, outputs, deltas, count);
        }
        Layer first = forward.layers.get(0);
        queue.run(
                Kernel.SUM_ROWS,
                (long) inputs * ((first.outputs() + 7) / 8),
                inputs,
                first.outputs(),
                deltas,
                lists,
                0,
                ends,
                zero,
                Float.NEGATIVE_INFINITY,
                FloatPass.weightsOf(first, gradient));
        products.addColumns(count, forward.width(), outputs, one, 1, zero, sums.rows(inputs, 0));
        products.addColumns(count, forward.width() + 1, deltas, one, 1, zero, sums.rows(deltaSumsAt(0), 0));
    }

    /** From a layer's deltas, its gradient and its source's deltas. The trunk gets the policy's part first, and then the value's. */
    private void throughLayer(Products products, int index, Matrix outputs, Matrix deltas, int count) {
        Layer layer = forward.layers.get(index);
        Matrix delta = deltas.from(0, forward.columns[index]);
        Matrix in = outputs.from(0, forward.columns[layer.source()]);
        Matrix ofSource = deltas.from(0, forward.columns[layer.source()]);
        products.multiply(
                new Products.Size(layer.inputs(), layer.outputs(), count),
                in.transposed(),
                delta,
                zero,
                Kernel.Finish.PLAIN,
                zero,
                FloatPass.weightsOf(layer, gradient));
        Matrix start = layer.opensBlock()
                ? deltas.from(0, forward.columns[index + 1])
                : index == forward.firstHead() && heads.hasPolicy() ? ofSource : zero;
        products.multiply(
                new Products.Size(count, layer.inputs(), layer.outputs()),
                delta,
                FloatPass.weightsOf(layer, forward.parameters).transposed(),
                start,
                Kernel.Finish.MASK,
                in,
                ofSource);
    }
}
