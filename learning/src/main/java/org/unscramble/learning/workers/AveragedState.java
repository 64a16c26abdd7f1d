package org.unscramble.learning.workers;

import java.util.Map;
import java.util.TreeMap;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.network.Network;
import org.unscramble.network.TrainingState;
import org.unscramble.network.file.BadFileException;
import org.unscramble.network.file.Tensor;
import org.unscramble.network.file.TensorFile;

/** The sparse engine's weights and moments between two rounds, and those before the last round. */
public final class AveragedState {
    private static final String PARAMETERS = "engine.parameters";
    private static final String MEAN = "engine.adam_mean";
    private static final String VARIANCE = "engine.adam_variance";

    private final NetworkSettings settings;
    private TrainingState state;
    private TrainingState before;

    public AveragedState(NetworkSettings settings, Network first) {
        this.settings = settings;
        this.state = TrainingState.start(first);
        this.before = state;
    }

    public TrainingState current() {
        return state;
    }

    public void advanceTo(TrainingState next) {
        before = state;
        state = next;
    }

    public void takeBack() {
        state = before;
    }

    /** With the output scale folded in. */
    public Network network() {
        return new Network(settings.architecture(), state.parameters()).scaled(settings.outputScale());
    }

    public Map<String, Tensor> tensors() {
        return new TreeMap<>(Map.of(
                PARAMETERS,
                Tensor.of(state.parameters()),
                MEAN,
                Tensor.of(state.mean()),
                VARIANCE,
                Tensor.of(state.variance())));
    }

    public void restore(TensorFile checkpoint) throws BadFileException {
        state = new TrainingState(
                checkpoint.tensor(PARAMETERS).floats(),
                checkpoint.tensor(MEAN).floats(),
                checkpoint.tensor(VARIANCE).floats());
    }
}
