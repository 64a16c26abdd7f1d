package org.unscramble.learning.training;

import java.io.Serializable;
import java.util.Optional;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.parameters.Key;
import org.unscramble.network.Bypass;
import org.unscramble.network.Network;
import org.unscramble.network.Ties;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.training.StepRules;
import org.unscramble.network.training.Trainer;

/** How the vector engine takes its steps. conf/defaults.conf explains each key. */
public record Fitting(
        boolean centreInputs,
        boolean centreHidden,
        boolean tieWeights,
        @Key(max = 1) double moveUnits,
        int bypass) implements Serializable {
    /** The key that is set, of those that only the vector engine can follow. */
    public Optional<String> vectorKey() {
        return Optional.ofNullable(
                centreInputs
                        ? "train.centre-inputs"
                        : centreHidden
                                ? "train.centre-hidden"
                                : tieWeights ? "train.tie-weights" : bypass > 0 ? "train.bypass" : null);
    }

    /** Refuses what this network does not allow. */
    public void check(NetworkSettings network) {
        ties(network);
        if (moveUnits > 0 && !tieWeights) {
            throw new InvalidInputException("train.move-units needs train.tie-weights");
        }
        if (bypass > 0 && tieWeights) {
            throw new InvalidInputException("train.bypass does not go with train.tie-weights");
        }
        if (bypass >= Math.min(network.shape().first(), network.shape().width())) {
            throw new InvalidInputException(
                    "train.bypass = " + bypass + " leaves a " + network.shape() + " network no units to learn with");
        }
    }

    /** Steps keep weights equal, but cannot make them so. */
    void checkStartsTied(NetworkSettings network, Network first, String source) {
        if (ties(network).filter(ties -> !ties.holdIn(first)).isPresent()) {
            throw new InvalidInputException(
                    "train.tie-weights cannot go on from " + source + ", whose weights are not tied in the same way");
        }
    }

    /** Random weights, made to keep the ties and to leave the bypass alone. */
    Network constrained(NetworkSettings network, Network random) {
        Network tied = ties(network).map(ties -> ties.appliedTo(random)).orElse(random);
        return bypass == 0 ? tied : new Bypass(network.architecture(), bypass).cutOff(tied);
    }

    public Trainer trainer(NetworkSettings network, ThreadTeam team) {
        return new Trainer(network.architecture(), network.encoding().active(), rules(network), team);
    }

    public StepRules rules(NetworkSettings network) {
        return new StepRules(
                centreInputs ? 0 : centreHidden ? 1 : StepRules.NONE_CENTRED,
                ties(network),
                bypass == 0 ? Optional.empty() : Optional.of(new Bypass(network.architecture(), bypass)));
    }

    private Optional<Ties> ties(NetworkSettings network) {
        if (!tieWeights) {
            return Optional.empty();
        }
        return Optional.of(network.ties(moveUnits));
    }
}
