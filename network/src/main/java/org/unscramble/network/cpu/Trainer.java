package org.unscramble.network.cpu;

import org.unscramble.network.Adam;
import org.unscramble.network.Architecture;
import org.unscramble.network.Targets;
import org.unscramble.network.TrainingState;

/** Minimises a dense network's mean loss with Adam, on a private copy of a training state. Not thread-safe. */
public final class Trainer {
    /** A dead unit's moments decay towards subnormal floats, on which some processors are very slow. */
    private static final float NEGLIGIBLE = 1e-25f;

    private final PackedLayout layout;
    private final float[] parameters;
    private final float[] mean;
    private final float[] variance;
    private final BackwardPass backward;

    /** For inputs with {@code active} indices each. */
    public Trainer(Architecture architecture, int active, TrainingState state) {
        this(architecture, active, state, Processor.KERNELS);
    }

    Trainer(Architecture architecture, int active, TrainingState state, Kernels kernels) {
        this.layout = new PackedLayout(architecture, kernels);
        this.parameters = layout.pack(state.parameters());
        this.mean = flushed(layout.pack(state.mean()));
        this.variance = flushed(layout.pack(state.variance()));
        this.backward = new BackwardPass(layout, parameters, active);
    }

    /**
     * Fits examples {@code first} to {@code first + count}, and returns their loss before the update.
     *
     * @param step how many steps the state has taken before this one
     */
    public double step(int[] features, Targets targets, int first, int count, double learningRate, long step) {
        double loss = backward.run(features, targets, first, count);
        float rate = (float) (learningRate * Adam.biasCorrection(step));
        layout.kernels.adam(rate, backward.gradient, mean, variance, parameters, PackedLayout.ORIGIN, layout.length);
        return loss;
    }

    /** The gradient that the last step followed. */
    public float[] gradient() {
        return layout.unpack(backward.gradient);
    }

    public TrainingState state() {
        return new TrainingState(layout.unpack(parameters), layout.unpack(mean), layout.unpack(variance));
    }

    private static float[] flushed(float[] moments) {
        for (int i = 0; i < moments.length; i++) {
            if (Math.abs(moments[i]) < NEGLIGIBLE) {
                moments[i] = 0;
            }
        }
        return moments;
    }
}
