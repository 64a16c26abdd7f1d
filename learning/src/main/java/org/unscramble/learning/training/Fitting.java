package org.unscramble.learning.training;

import java.io.Serializable;
import java.util.Optional;
import org.unscramble.env.parameters.Key;
import org.unscramble.network.Ties;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.Trainer;

/** How the vector engine takes its steps. conf/defaults.conf explains each key. */
public record Fitting(
        boolean centreInputs,
        boolean centreHidden,
        boolean tieWeights,
        @Key(max = 1) double moveUnits) implements Serializable {
    /** The key that is set, of those that only the vector engine can follow. */
    public Optional<String> vectorKey() {
        return Optional.ofNullable(centreInputs ? "train.centre-inputs" : tieWeights ? "train.tie-weights" : null);
    }

    public Trainer trainer(NetworkSettings network, TrainingState start) {
        Trainer trainer = new Trainer(network.architecture(), network.encoding().active(), start);
        if (centreInputs) {
            trainer.centreInputs();
        } else if (centreHidden) {
            trainer.centreHiddenLayers();
        }
        ties(network).ifPresent(trainer::tie);
        return trainer;
    }

    /** Empty if none are asked for, or if the network allows none. */
    public Optional<Ties> ties(NetworkSettings network) {
        return tieWeights ? network.ties(moveUnits) : Optional.empty();
    }
}
