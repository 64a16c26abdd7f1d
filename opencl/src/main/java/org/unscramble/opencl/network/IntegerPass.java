package org.unscramble.opencl.network;

import java.util.List;
import org.unscramble.network.integers.PlainIntegers;
import org.unscramble.opencl.runtime.Context;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Matrix;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;

/** The forward pass of {@link PlainIntegers}. */
final class IntegerPass implements DevicePass {
    private record Later(Matrix weights, int inputs, int outputs) {}

    private final int active;
    private final int units;
    private final int width;
    private final int widest;

    /** The arguments of the two kernels that do not change. */
    private final List<Object> ofFirst;

    private final List<Object> ofSecond;
    private final List<Object> sizeOfSecond;
    private final List<Later> later;

    IntegerPass(PlainIntegers plain, int active, Context context) {
        this.active = active;
        this.units = plain.starts().length;
        this.later = plain.later().stream()
                .map(layer -> new Later(
                        context.upload(layer.parameters()).rows(0, layer.outputs()), layer.inputs(), layer.outputs()))
                .toList();
        this.width = later.get(0).inputs();
        this.widest = later.stream().mapToInt(Later::outputs).max().orElseThrow();
        this.ofFirst = List.of(
                context.upload(plain.rows()),
                context.upload(plain.starts()),
                context.upload(plain.factors()),
                plain.factorBits());
        this.sizeOfSecond = List.of(units, plain.lane(), plain.steps().length, width);
        this.ofSecond = List.of(
                context.upload(plain.weights()),
                context.upload(plain.laneStarts()),
                context.upload(plain.steps()),
                context.upload(plain.biases()));
    }

    @Override
    public int floatsOfAState() {
        return active + units / 2 + width + widest;
    }

    @Override
    public Matrix heads(WorkQueue queue, Memory inputs, int count) {
        Memory first = queue.space.bytes("first", (long) count * units * Short.BYTES);
        Matrix trunk =
                queue.space.words("outputs", (long) count * (width + widest)).rows(0, width + widest);
        Matrix inner = trunk.from(0, width);
        queue.run(Kernel.FIRST_INTEGERS, (long) count * units / 16, count, units / 16, active, inputs, ofFirst, first);
        queue.runGroups(
                Kernel.SECOND_INTEGERS, Products.tiles(count, width), count, sizeOfSecond, first, ofSecond, trunk);
        for (int index = 0; index < later.size(); index++) {
            Later layer = later.get(index);
            boolean closesBlock = index % 2 == 1;
            Kernel.Finish finish = closesBlock
                    ? Kernel.Finish.ADD_FIRST
                    : index == later.size() - 1 ? Kernel.Finish.PLAIN : Kernel.Finish.RELU;
            new Products(queue)
                    .layer(
                            new Products.Size(count, layer.outputs(), layer.inputs()),
                            closesBlock ? inner : trunk,
                            layer.weights(),
                            finish,
                            trunk,
                            closesBlock ? trunk : inner);
        }
        return inner;
    }
}
