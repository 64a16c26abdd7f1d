package org.unscramble.search.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.network.Architecture;
import org.unscramble.network.Network;
import org.unscramble.network.Shape;
import org.unscramble.search.Heuristic;

class HeuristicsTest {
    private static final ReversiblePuzzle PUZZLE = (ReversiblePuzzle) Puzzles.named("puzzle15");
    private static final Encoding ENCODING = PUZZLE.encodings().get(0);
    private static final Architecture ARCHITECTURE = new Architecture(ENCODING.inputs(), new Shape(32, 16, 1));

    private static Heuristic withBias(float bias) {
        Network network = Network.random(ARCHITECTURE, 1);
        network.parameters()[ARCHITECTURE.valueLayer().biasesAt()] = bias;
        return CpuNetwork.inFloats(new Features(PUZZLE, ENCODING), network).heuristic();
    }

    private static float[] estimates(Heuristic heuristic) {
        var random = new SplittableRandom(1);
        ByteBuffer states = ByteBuffer.allocate(16 * 1001).put(PUZZLE.goal());
        while (states.hasRemaining()) {
            states.put(PUZZLE.randomState(random));
        }
        float[] costToGo = new float[1001];
        heuristic.estimate(states.array(), 0, 1001, costToGo);
        return costToGo;
    }

    @Test
    void theGoalIsZeroAndEveryOtherStateAtLeastOne() {
        assertThat(estimates(withBias(10))[0]).isZero();
        assertThat(estimates(withBias(10))[1]).isCloseTo(10, within(1f));
        assertThat(estimates(withBias(-10))).startsWith(0, 1, 1).containsOnly(0, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void estimatesDoNotDependOnTheNumberOfThreads(int threads) {
        assertThat(estimates(new ParallelHeuristic(() -> withBias(10), threads)))
                .isEqualTo(estimates(withBias(10)));
    }
}
