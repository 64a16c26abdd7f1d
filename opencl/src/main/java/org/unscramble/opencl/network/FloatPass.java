package org.unscramble.opencl.network;

import java.util.List;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.cpu.Processor;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Matrix;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;

/** The forward pass in fp32. The outputs of all layers lie side by side, in one row for each state, and stay for a backward pass. */
final class FloatPass implements DevicePass {
    final List<Layer> layers;

    /** For each layer, its first column, and at last the number of columns. */
    final int[] columns;

    final Memory parameters;
    private final int active;

    FloatPass(Architecture architecture, int active, Memory parameters) {
        this.layers = architecture.layers();
        this.active = active;
        this.parameters = parameters;
        this.columns = new int[layers.size() + 1];
        for (int index = 0; index < layers.size(); index++) {
            columns[index + 1] = columns[index] + layers.get(index).outputs();
        }
    }

    int width() {
        return columns[layers.size()];
    }

    /** That of the value, which the policy's follows. */
    int firstHead() {
        return (int) layers.stream().filter(layer -> !layer.isHead()).count();
    }

    @Override
    public int floatsOfAState() {
        return width() + active;
    }

    @Override
    public Matrix heads(WorkQueue queue, Memory inputs, int count) {
        return outputs(queue, inputs, count).from(0, columns[firstHead()]);
    }

    /** Those of all layers. */
    Matrix outputs(WorkQueue queue, Memory inputs, int count) {
        Matrix all = queue.space.words("outputs", (long) count * width()).rows(0, width());
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            Matrix weights = weightsOf(layer, parameters);
            Matrix out = all.from(0, columns[index]);
            Matrix in = all.from(0, columns[Math.max(0, layer.source())]);
            if (index == 0) {
                queue.run(
                        Kernel.SUM_ROWS,
                        (long) count * ((layer.outputs() + 7) / 8),
                        count,
                        layer.outputs(),
                        weights,
                        inputs,
                        active,
                        inputs,
                        weights.repeating(layer.inputs()),
                        0f,
                        out);
            } else if (index == firstHead()) {
                queue.run(Kernel.VALUE_HEAD, count, count, layer.inputs(), Processor.KERNELS.lanes(), in, weights, out);
            } else {
                Kernel.Finish finish = layer.isHead()
                        ? Kernel.Finish.PLAIN
                        : layer.closesBlock() ? Kernel.Finish.ADD_LAST : Kernel.Finish.RELU;
                Matrix skip = layer.closesBlock() ? all.from(0, columns[index - 2]) : in;
                new Products(queue)
                        .layer(
                                new Products.Size(count, layer.outputs(), layer.inputs()),
                                in,
                                weights,
                                finish,
                                skip,
                                out);
            }
        }
        return all;
    }

    /** In a buffer that is laid out like the parameters. */
    static Matrix weightsOf(Layer layer, Memory memory) {
        return memory.rows(layer.weightsAt(), layer.outputs());
    }
}
