package org.unscramble.learning.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.network.Heads;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.Targets;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.training.Trainer;

class BypassTest {
    private static NetworkSettings network(String encoding, String shape) {
        return new NetworkSettings(
                PuzzleSpec.ofRules(Puzzles.named("puzzle8")), encoding, Shape.parse(shape), Heads.COST_ALONE, false, 1);
    }

    private static int[] features(NetworkSettings network) {
        int[] features = new int[network.encoding().active()];
        network.encoding().encode(new byte[] {8, 6, 7, 2, 5, 4, 3, 0, 1}, 0, features, 0);
        return features;
    }

    private static float value(NetworkSettings network, float[] parameters) {
        return Trainer.of(
                        new Network(network.architecture(), parameters),
                        network.encoding().active())
                .values(features(network), 1)[0];
    }

    @Test
    void theSmallNetworksValueStaysWhileTheOtherUnitsLearnTheRest() {
        NetworkSettings small = network("tiles", "3/3/0");
        NetworkSettings large = network("windows", "20/12/2");
        Network start = small.initial(1);
        for (int at = 0; at < start.parameters().length; at++) {
            start.parameters()[at] += 0.3f;
        }
        float rough = value(small, start.parameters());
        var fitting = new Fitting(false, true, false, 0, 3);
        Network grown = fitting.constrained(large, large.initial(2)).grownFrom(start);
        assertThat(value(large, grown.parameters())).isEqualTo(rough).isGreaterThan(1);

        Trainer trainer = fitting.trainer(large, ThreadTeam.ALONE).load(TrainingState.start(grown));
        for (int step = 0; step < 300; step++) {
            trainer.step(features(large), Targets.ofValues(new float[] {rough + 2}), 0, 1, 0.02, step);
        }
        float[] trained = trainer.state().parameters();
        assertThat(value(large, trained)).isBetween(rough + 1.9f, rough + 2.1f);
        var head = large.architecture().valueLayer();
        Arrays.fill(trained, head.weightsAt() + 3, head.biasesAt(), 0);
        trained[head.biasesAt()] = grown.parameters()[head.biasesAt()];
        assertThat(value(large, trained)).as("the bypass alone").isBetween(rough - 1e-3f, rough + 1e-3f);
    }
}
