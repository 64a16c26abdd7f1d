package org.unscramble.learning.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.env.Symmetries;
import org.unscramble.learning.rounds.LivingUnits;
import org.unscramble.network.Heads;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.network.Targets;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.training.Trainer;
import org.unscramble.search.heuristics.CpuNetwork;

class TiesTest {
    private static final Puzzle PUZZLE = Puzzles.named("skewb");
    private static final NetworkSettings NETWORK = new NetworkSettings(
            PuzzleSpec.ofRules(PUZZLE), "joins", Shape.parse("41/16/1"), new Heads(false, 8), false, 1);

    /** Towards targets that no symmetry keeps. */
    private static Network trained(boolean tied, double moveUnits) {
        Network first = NETWORK.ties(moveUnits).appliedTo(NETWORK.initial(1));
        Trainer trainer = new Fitting(false, true, tied, moveUnits, 0)
                .trainer(NETWORK, ThreadTeam.ALONE)
                .load(TrainingState.start(first));
        int[] features = new int[NETWORK.encoding().active()];
        NETWORK.encoding().encode(PUZZLE.notation().parseScramble("R U L"), 0, features, 0);
        for (int step = 0; step < 20; step++) {
            trainer.step(
                    features,
                    new Targets(new float[] {3}, new float[] {1, 0, 0, 0, 0, 0, 0, 0}, new float[] {1}),
                    0,
                    1,
                    0.01,
                    step);
        }
        return new Network(NETWORK.architecture(), trainer.state().parameters());
    }

    /** Of the value over a state's symmetric copies. Biases are not tied, so they are left out. */
    private static double spread(Network network) {
        network.architecture()
                .layers()
                .forEach(layer -> Arrays.fill(network.parameters(), layer.biasesAt(), layer.end(), 0));
        byte[] state = PUZZLE.notation().parseScramble("R U L");
        Symmetries symmetries = PUZZLE.symmetries().orElseThrow();
        byte[] copies = new byte[symmetries.count() * state.length];
        IntStream.range(0, symmetries.count())
                .forEach(copy -> symmetries.apply(state, 0, copy, copies, copy * state.length));
        float[] values = new float[symmetries.count()];
        CpuNetwork.inFloats(NETWORK.features(), network)
                .outputs()
                .get()
                .compute(copies, 0, values.length, values, Inference.NO_POLICY);
        var all = IntStream.range(0, values.length)
                .mapToDouble(copy -> values[copy])
                .summaryStatistics();
        return all.getMax() - all.getMin();
    }

    @Test
    void aTiedNetworkStillValuesSymmetricStatesAlikeAfterTraining() {
        assertThat(spread(trained(true, 0))).isLessThan(1e-4);
        assertThat(spread(trained(true, 0.7))).isLessThan(1e-4);
        assertThat(spread(trained(false, 0))).isGreaterThan(1e-2);
    }

    @Test
    void aTiedPolicyAddsNothingToAllItsLogitsAlike() {
        Network network = trained(true, 0);
        var policy = network.architecture().headLayers().get(1);
        for (int row = policy.weightsAt(); row < policy.end(); row += policy.outputs()) {
            assertThat(IntStream.range(row, row + policy.outputs())
                            .mapToDouble(at -> network.parameters()[at])
                            .sum())
                    .isBetween(-1e-6, 1e-6);
        }
    }

    @Test
    void aPuzzleWithoutSymmetriesAllowsNoTies() {
        var board = new NetworkSettings(
                new PuzzleSpec("tiles2x3", Map.of()), "tiles", Shape.parse("48/8/0"), Heads.COST_ALONE, false, 1);
        assertThatThrownBy(() -> board.ties(0)).hasMessageContaining("tiles2x3 has none");
    }

    @Test
    void aNetworkInWhichNothingWouldBeTiedIsRefused() {
        var narrow = new NetworkSettings(NETWORK.rules(), "joins", Shape.parse("4/16/1"), NETWORK.heads(), false, 1);
        assertThatThrownBy(() -> narrow.ties(0)).hasMessageContaining("too narrow");
        assertThatThrownBy(() -> new Fitting(false, false, false, 0.5, 0).check(NETWORK))
                .hasMessageContaining("needs train.tie-weights");
    }

    @Test
    void tiedTrainingGoesOnOnlyFromTiedWeights() {
        var fitting = new Fitting(false, true, true, 0, 0);
        assertThatCode(() -> fitting.checkStartsTied(NETWORK, trained(true, 0), "tied"))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> fitting.checkStartsTied(NETWORK, trained(false, 0), "loose"))
                .hasMessageContaining("cannot go on from loose");
    }

    @Test
    void aLayerWhoseUnitsAreNeverActiveGetsAWarning() {
        Network network = NETWORK.initial(1);
        assertThat(LivingUnits.of(NETWORK.features(), network).warning()).isEmpty();
        var stem = network.architecture().layers().get(1);
        Arrays.fill(network.parameters(), stem.biasesAt(), stem.end() - 1, -1000);
        assertThat(LivingUnits.of(NETWORK.features(), network).warning().orElseThrow())
                .contains("only 6% of the units of the layer stem");
    }
}
