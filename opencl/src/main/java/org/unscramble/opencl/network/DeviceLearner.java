package org.unscramble.opencl.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unscramble.network.Adam;
import org.unscramble.network.Architecture;
import org.unscramble.network.Architecture.Layer;
import org.unscramble.network.Heads;
import org.unscramble.network.Loss;
import org.unscramble.network.Targets;
import org.unscramble.network.TrainingState;
import org.unscramble.network.training.Learner;
import org.unscramble.network.training.StepRules;
import org.unscramble.opencl.runtime.Context;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Matrix;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;

/** The learner on a device. Its weights and moments stay there from {@link #load} to {@link #state}, and no step waits for the one before. */
public final class DeviceLearner implements Learner {
    /** So many steps' losses come back at once. */
    private static final int LOSSES_HELD = 1024;

    private final Context context;
    private final Architecture architecture;
    private final StepRules rules;
    private final FloatPass forward;
    private final BackwardPass backward;
    private final Groups groups;

    /** The groups and the layers, as the kernel adam reads them. */
    private final List<Object> layout;

    private final Memory means;
    private final Memory variances;
    private final Memory changes;
    private final Memory heldLosses;
    private final List<Double> losses = new ArrayList<>();
    private int held;
    private @Nullable WorkQueue borrowed;

    public DeviceLearner(Architecture architecture, int active, StepRules rules, Context context) {
        this.context = context;
        this.architecture = architecture;
        this.rules = rules;
        this.changes = context.upload(new float[architecture.parameterCount()]);
        this.forward = new FloatPass(
                architecture, active, context.allocate((long) architecture.parameterCount() * Float.BYTES));
        this.backward = new BackwardPass(architecture, active, forward, context);
        this.groups = Groups.of(architecture, rules);
        this.means = context.allocate((long) groups.count() * Float.BYTES);
        this.variances = context.allocate((long) groups.count() * Float.BYTES);
        this.heldLosses = context.allocate(LOSSES_HELD * Float.BYTES);
        int[] layers = IntStream.range(0, forward.layers.size())
                .flatMap(index -> {
                    Layer layer = forward.layers.get(index);
                    int inputSums = index >= rules.firstCentred() ? backward.inputSumsAt(layer) : -1;
                    return IntStream.of(
                            layer.weightsAt(),
                            layer.biasesAt(),
                            layer.outputs(),
                            inputSums,
                            backward.deltaSumsAt(index));
                })
                .toArray();
        this.layout = List.of(
                groups.count(),
                context.upload(groups.starts()),
                context.upload(groups.members()),
                context.upload(layers));
    }

    @Override
    public Learner load(TrainingState state) {
        losses.clear();
        held = 0;
        queue().write(state.parameters(), forward.parameters);
        queue().write(groups.pack(state.mean()), means);
        queue().write(groups.pack(state.variance()), variances);
        return this;
    }

    @Override
    public void fit(int[] features, Loss objective, int count, double learningRate, long step) {
        WorkQueue queue = queue();
        backward.run(queue, features, targets(features, objective, count), count);
        float share = 1f / (float) count;
        queue.run(
                Kernel.ADAM,
                groups.count(),
                layout,
                backward.gradient,
                backward.sums,
                share,
                (float) (learningRate * Adam.biasCorrection(step)),
                means,
                variances,
                changes,
                forward.parameters);
        // Centring takes off each bias what the weights' change adds to its unit for the mean input.
        for (Layer layer : forward.layers.stream().skip(rules.firstCentred()).toList()) {
            Matrix biases = forward.parameters.rows(layer.biasesAt(), 0);
            new Products(queue)
                    .addColumns(
                            layer.inputs(),
                            layer.outputs(),
                            FloatPass.weightsOf(layer, changes),
                            backward.sums.rows(backward.inputSumsAt(layer), 0),
                            -share,
                            biases,
                            biases);
        }
        if (rules.ties().isPresent() && architecture.heads().hasPolicy()) {
            Layer policy = forward.layers.get(forward.layers.size() - 1);
            queue.run(
                    Kernel.LEVEL_LOGITS,
                    policy.inputs() + 1,
                    policy.inputs() + 1,
                    policy.outputs(),
                    FloatPass.weightsOf(policy, forward.parameters));
        }
        queue.copy(
                backward.sums,
                (long) backward.lossAt() * Float.BYTES,
                heldLosses,
                (long) held++ * Float.BYTES,
                Float.BYTES);
        if (held == LOSSES_HELD) {
            collectLosses();
        }
    }

    @Override
    public float[] values(int[] features, int count) {
        WorkQueue queue = queue();
        Memory values = queue.space.words("estimates", count);
        Matrix heads = forward.heads(queue, backward.send(queue, features, count), count);
        queue.run(Kernel.READ_HEADS, count, count, 1, 0, heads, Float.NEGATIVE_INFINITY, 0f, 0, values, values);
        return queue.read(values, 0, new float[count]);
    }

    @Override
    public double[] losses() {
        collectLosses();
        return losses.stream().mapToDouble(loss -> loss).toArray();
    }

    /** It also gives the queue back, so a learner that is dropped after a round holds none. */
    @Override
    public TrainingState state() {
        collectLosses();
        try (WorkQueue queue = queue()) {
            borrowed = null;
            return new TrainingState(
                    queue.read(forward.parameters, 0, new float[architecture.parameterCount()]),
                    groups.unpack(queue.read(means, 0, new float[groups.count()])),
                    groups.unpack(queue.read(variances, 0, new float[groups.count()])));
        }
    }

    private WorkQueue queue() {
        borrowed = borrowed == null ? context.borrow() : borrowed;
        return borrowed;
    }

    private void collectLosses() {
        if (held > 0) {
            for (float loss : queue().read(heldLosses, 0, new float[held])) {
                losses.add((double) loss);
            }
            held = 0;
        }
    }

    /** Any other loss becomes the targets from which the present values have the same errors. */
    private float[] targets(int[] features, Loss objective, int count) {
        int moves = architecture.heads().moves();
        float[] packed = new float[count * (2 + moves)];
        if (objective instanceof Targets targets) {
            System.arraycopy(targets.values(), 0, packed, 0, count);
        } else {
            float[] outputs = values(features, count);
            for (int example = 0; example < count; example++) {
                float value = architecture.heads().discounted() ? Heads.sigmoid(outputs[example]) : outputs[example];
                packed[example] = value - objective.error(example, value);
            }
        }
        for (int example = 0; example < count; example++) {
            packed[count + example] = objective.weight(example);
        }
        for (int index = 0; index < count * moves; index++) {
            packed[2 * count + index] = objective.probability(index);
        }
        return packed;
    }
}
