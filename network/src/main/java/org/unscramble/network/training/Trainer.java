package org.unscramble.network.training;

import java.util.ArrayList;
import java.util.List;
import org.unscramble.network.Adam;
import org.unscramble.network.Architecture;
import org.unscramble.network.Loss;
import org.unscramble.network.Network;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Processor;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.floats.PackedLayout;

/** The learner on a CPU. A team of threads shares each step, and the result is the same to the bit for any size of team. */
public final class Trainer implements Learner {
    private final List<Double> losses = new ArrayList<>();
    private final PackedLayout layout;
    private final ThreadTeam team;
    private final float[] parameters;
    private final Moments moments;
    private final BatchPasses passes;
    private final Update update;

    /** For inputs with {@code active} indices each. */
    public Trainer(Architecture architecture, int active, StepRules rules, ThreadTeam team) {
        this(architecture, active, rules, team, Processor.KERNELS);
    }

    public Trainer(Architecture architecture, int active, StepRules rules, ThreadTeam team, Kernels kernels) {
        this.layout = new PackedLayout(architecture, kernels);
        this.team = team;
        this.parameters = layout.allocate();
        this.moments = rules.ties().isPresent()
                ? new TiedMoments(layout, rules.ties().get())
                : new OwnMoments(layout, rules.bypass());
        this.passes = new BatchPasses(layout, parameters, active, team);
        this.update = new Update(layout, parameters, passes.gradient, rules.firstCentred(), moments, team);
    }

    /** Plain Adam on one thread, from the start. */
    public static Trainer of(Network network, int active) {
        return new Trainer(network.architecture(), active, StepRules.PLAIN, ThreadTeam.ALONE)
                .load(TrainingState.start(network));
    }

    @Override
    public Trainer load(TrainingState state) {
        losses.clear();
        team.run(
                ThreadTeam.Job.of(2, which -> {
                    float[] moment = which == 0 ? moments.mean : moments.variance;
                    moments.pack(which == 0 ? state.mean() : state.variance(), moment);
                    Moments.flush(moment);
                }),
                ThreadTeam.Job.of(1, only -> layout.pack(state.parameters(), parameters)));
        return this;
    }

    /**
     * Fits examples {@code first} to {@code first + count}, and returns their loss before the update.
     *
     * @param step how many steps the state has taken before this one
     */
    public double step(int[] features, Loss objective, int first, int count, double learningRate, long step) {
        double loss = passes.backward(features, objective, first, count);
        update.run((float) (learningRate * Adam.biasCorrection(step)), count);
        return loss;
    }

    @Override
    public void fit(int[] features, Loss objective, int count, double learningRate, long step) {
        losses.add(step(features, objective, 0, count, learningRate, step));
    }

    @Override
    public double[] losses() {
        return losses.stream().mapToDouble(loss -> loss).toArray();
    }

    @Override
    public float[] values(int[] features, int count) {
        return passes.values(features, 0, count);
    }

    /** That of the mean loss of the first examples. */
    public float[] gradient(int[] features, Loss objective, int count) {
        passes.backward(features, objective, 0, count);
        return layout.unpack(passes.gradient.values);
    }

    @Override
    public TrainingState state() {
        float[][] parts = new float[3][];
        team.forEach(
                parts.length,
                part -> parts[part] = part == 2
                        ? layout.unpack(parameters)
                        : moments.unpack(part == 0 ? moments.mean : moments.variance));
        return new TrainingState(parts[2], parts[0], parts[1]);
    }
}
