package org.unscramble.network.training;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unscramble.network.Adam;
import org.unscramble.network.Architecture;
import org.unscramble.network.Bypass;
import org.unscramble.network.Loss;
import org.unscramble.network.Ties;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.Kernels;
import org.unscramble.network.cpu.Processor;
import org.unscramble.network.cpu.Rows;
import org.unscramble.network.floats.ForwardPass;
import org.unscramble.network.floats.PackedLayout;

/** Minimises a dense network's mean loss with Adam, on a private copy of a training state. Not thread-safe. */
public final class Trainer {
    /** A dead unit's moments decay towards subnormal floats, on which some processors are very slow. */
    private static final float NEGLIGIBLE = 1e-25f;

    private final PackedLayout layout;
    private final float[] parameters;
    private final float[] mean;
    private final float[] variance;
    private final BackwardPass backward;
    private @Nullable Centring centring;
    private @Nullable TiedAdam tied;
    private int[] fixed = {};

    /** For inputs with {@code active} indices each. */
    public Trainer(Architecture architecture, int active, TrainingState state) {
        this(architecture, active, state, Processor.KERNELS);
    }

    public Trainer(Architecture architecture, int active, TrainingState state, Kernels kernels) {
        this.layout = new PackedLayout(architecture, kernels);
        this.parameters = layout.pack(state.parameters());
        this.mean = flushed(layout.pack(state.mean()));
        this.variance = flushed(layout.pack(state.variance()));
        this.backward = new BackwardPass(layout, parameters, active);
    }

    /** From now on, each layer learns as if its inputs were centred: see {@link Centring}. */
    public void centreInputs() {
        centring = new Centring(layout, 0);
    }

    /** The same for all layers but the first, whose units seldom die. */
    public void centreHiddenLayers() {
        centring = new Centring(layout, 1);
    }

    /** From now on, weights that are tied take the same steps. */
    public void tie(Ties ties) {
        tied = new TiedAdam(layout, ties, mean, variance);
    }

    /** From now on, the weights of the bypass get no gradient. */
    public void fix(Bypass bypass) {
        float[] marks = layout.pack(bypass.marks());
        fixed = IntStream.range(0, marks.length).filter(at -> marks[at] != 0).toArray();
    }

    /**
     * Fits examples {@code first} to {@code first + count}, and returns their loss before the update.
     *
     * @param step how many steps the state has taken before this one
     */
    public double step(int[] features, Loss objective, int first, int count, double learningRate, long step) {
        if (centring != null) {
            centring.startBatch();
        }
        double loss = backward.run(features, objective, first, count, centring);
        if (centring != null) {
            centring.centre(backward.gradient);
            centring.shiftBiases(parameters, 1);
        }
        for (int at : fixed) {
            backward.gradient[at] = 0;
        }
        float rate = (float) (learningRate * Adam.biasCorrection(step));
        if (tied == null) {
            layout.kernels.adam(rate, backward.gradient, mean, variance, parameters, Rows.ORIGIN, layout.length);
        } else {
            tied.step(rate, backward.gradient, parameters);
        }
        if (centring != null) {
            centring.shiftBiases(parameters, -1);
        }
        if (tied != null) {
            tied.levelLogits(parameters);
        }
        return loss;
    }

    /** Those of examples {@code first} to {@code first + count}, with the weights as they are now. */
    public float[] values(int[] features, int first, int count) {
        float[] values = new float[count];
        for (int done = 0; done < count; done += ForwardPass.CHUNK) {
            backward.forward.run(features, first + done, Math.min(ForwardPass.CHUNK, count - done), values, done);
        }
        return values;
    }

    /** The gradient that the last step followed. */
    public float[] gradient() {
        return layout.unpack(backward.gradient);
    }

    public TrainingState state() {
        if (tied != null) {
            tied.writeMoments(mean, variance);
        }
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
