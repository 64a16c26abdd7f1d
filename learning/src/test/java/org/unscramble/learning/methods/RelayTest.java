package org.unscramble.learning.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.learning.lookahead.BeamSegment;
import org.unscramble.learning.lookahead.Children;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Method;
import org.unscramble.search.Heuristic;
import org.unscramble.search.heuristics.ExactDistances;

class RelayTest {
    private static final ReversiblePuzzle PUZZLE = (ReversiblePuzzle) Puzzles.named("puzzle8");
    private static final Heuristic EXACT = ExactDistances.of(PUZZLE, 200_000).orElseThrow();
    private static final byte[] FURTHEST = {8, 6, 7, 2, 5, 4, 3, 0, 1};
    private static final int COUNT = 2000;

    private static ExampleBlock examples(Relay relay) {
        return relay.examples(
                        new Method.Task(PUZZLE, PUZZLE.encoding("tiles"), EXACT, 1, COUNT, new SplittableRandom(1)))
                .block();
    }

    /** The targets of a chain of legs, each of 4 moves. */
    private static List<Float> chain(Heuristic frozen, float bound, int chainLength) {
        Children batch = new Children(PUZZLE, frozen, 2);
        BeamSegment leg = new BeamSegment(PUZZLE, batch, 2, 4);
        List<Float> targets = new ArrayList<>();
        leg.start(FURTHEST, bound, chainLength);
        do {
            for (int step = 0; step < 4; step++) {
                batch.clear();
                leg.expand();
                batch.estimate();
                leg.select();
            }
            leg.teach((states, at, target) -> targets.add(target));
        } while (leg.goOn());
        return targets;
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1, 1", "2, 10, 512, 2", "5, 7, 64, 1"})
    void trueDistancesAreAFixedPoint(int width, int legLength, int childrenAtOnce, int copies) {
        ExampleBlock block = examples(new Relay(60, 1, width, legLength, 0.5, 5, childrenAtOnce, copies));
        byte[] states = new byte[9 * COUNT];
        IntStream.range(0, states.length).forEach(at -> states[at] = (byte) (block.features()[at] % 9));
        float[] distances = new float[COUNT];
        EXACT.estimate(states, 0, COUNT, distances);
        assertThat(block.targets().values()).isEqualTo(distances).contains(1, 20);
    }

    @Test
    void aChainFollowsTheSolutionToTheGoalOrToItsLastLeg() {
        List<Float> countdown =
                IntStream.range(0, 31).mapToObj(made -> 31f - made).toList();
        assertThat(chain(EXACT, 100, 50)).isEqualTo(countdown);
        assertThat(chain(EXACT, 100, 3)).isEqualTo(countdown.subList(0, 12));
    }

    @Test
    void aChainThatGetsNoNearerEndsAndNoTargetExceedsTheWayBack() {
        Heuristic flat = (states, from, to, costToGo) -> Arrays.fill(costToGo, from, to, 50);
        assertThat(chain(flat, 100, 50)).hasSize(3 * 4).allMatch(target -> target > 50 && target <= 54);
        assertThat(chain(flat, 31, 1)).containsExactly(31f, 32f, 33f, 34f);
    }

    @Test
    void aStateThatTwoPathsReachIsExpandedOnce() {
        ReversiblePuzzle lights = (ReversiblePuzzle) Puzzles.named("lightsout3");
        Heuristic flat = (states, from, to, costToGo) -> Arrays.fill(costToGo, from, to, 50);
        Children batch = new Children(lights, flat, 100);
        BeamSegment leg = new BeamSegment(lights, batch, 100, 3);
        byte[] allOn = new byte[9];
        Arrays.fill(allOn, (byte) 1);
        leg.start(allOn, 100, 1);
        List<Integer> children = new ArrayList<>();
        for (int step = 0; step < 3; step++) {
            batch.clear();
            leg.expand();
            batch.estimate();
            leg.select();
            children.add(batch.size());
        }
        // Presses commute, so the 72 ways to make two of them reach 36 boards.
        assertThat(children).containsExactly(9, 9 * 8, 36 * 8);
    }
}
