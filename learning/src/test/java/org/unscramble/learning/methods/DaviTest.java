package org.unscramble.learning.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Encoding;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.learning.training.ExampleBlock;
import org.unscramble.learning.training.Method.Task;
import org.unscramble.search.Heuristic;

class DaviTest {
    private static final ReversiblePuzzle PUZZLE = (ReversiblePuzzle) Puzzles.named("puzzle8");
    private static final Encoding ENCODING = PUZZLE.encodings().get(0);
    private static final Map<ByteBuffer, Integer> DISTANCES = new HashMap<>(Map.of(ByteBuffer.wrap(PUZZLE.goal()), 0));

    @BeforeAll
    static void searchBreadthFirst() {
        List<ByteBuffer> queue = new ArrayList<>(DISTANCES.keySet());
        for (int i = 0; i < queue.size(); i++) {
            int distance = DISTANCES.get(queue.get(i)) + 1;
            children(queue.get(i).array())
                    .map(ByteBuffer::wrap)
                    .filter(child -> DISTANCES.putIfAbsent(child, distance) == null)
                    .forEach(queue::add);
        }
    }

    private static Stream<byte[]> children(byte[] state) {
        return IntStream.range(0, 4).boxed().flatMap(move -> {
            byte[] child = new byte[9];
            return PUZZLE.apply(state, 0, move, child, 0) ? Stream.of(child) : Stream.empty();
        });
    }

    private static int distance(byte[] state) {
        return DISTANCES.get(ByteBuffer.wrap(state));
    }

    private static double arbitrary(byte[] state) {
        return PUZZLE.isGoal(state, 0) ? 0 : 1 + Math.floorMod(Arrays.hashCode(state), 17);
    }

    private static ExampleBlock examples(Davi davi, ToDoubleFunction<byte[]> frozen) {
        Heuristic heuristic = (states, from, to, costToGo) -> IntStream.range(from, to)
                .forEach(i -> costToGo[i] = (float) frozen.applyAsDouble(Arrays.copyOfRange(states, 9 * i, 9 * i + 9)));
        ExampleBlock block = davi.examples(new Task(PUZZLE, ENCODING, heuristic, 1, 1001, new SplittableRandom(1)))
                .block();
        assertThat(block.size()).isEqualTo(1001);
        return block;
    }

    private static byte[] state(ExampleBlock block, int example) {
        byte[] state = new byte[9];
        IntStream.range(0, 9).forEach(cell -> state[cell] = (byte) (block.features()[9 * example + cell] % 9));
        return state;
    }

    @Test
    void searchesMayStartAtTheStatesOfABeamOrAtRandomOnes() {
        var ofBeams = examples(
                new Davi(40, false, false, 1, 0, 1, false, 512, 1, null, 1, 0, 1, 1, 1, 1, 0), DaviTest::distance);
        assertTargets(ofBeams, DaviTest::distance);
        // A beam walks down to the goal, and random states are 22 moves from it.
        var ofRandomStates = examples(
                new Davi(1, false, false, 1, 0, 1, false, 512, 1, null, 1, 0, 1, 0, 1, 1, 1), DaviTest::distance);
        assertThat(meanDistance(ofRandomStates)).isCloseTo(22, within(0.5));
        assertThat(meanDistance(ofBeams)).isBetween(8.0, 14.0);
    }

    private static double meanDistance(ExampleBlock block) {
        return IntStream.range(0, block.size())
                .map(i -> distance(state(block, i)))
                .average()
                .orElseThrow();
    }

    private static void assertTargets(ExampleBlock block, ToDoubleFunction<byte[]> expected) {
        IntStream.range(0, block.size())
                .forEach(i -> assertThat((double) block.targets().values()[i])
                        .isEqualTo(expected.applyAsDouble(state(block, i))));
    }

    @Test
    void aPolicyFavoursEachMoveThatLeadsNearerByTheSameOdds() {
        ExampleBlock block = examples(
                new Davi(20, false, true, 5, 0.5, 2, false, 512, 1, 0.5, 1, 0, 1, 0, 128, 4, 0), DaviTest::distance);
        for (int i = 0; i < block.size(); i++) {
            byte[] state = state(block, i);
            double[] odds = IntStream.range(0, 4)
                    .mapToDouble(move -> PUZZLE.after(state, move)
                            .map(child -> Math.exp(-distance(child) / 0.5))
                            .orElse(0.0))
                    .toArray();
            for (int move = 0; move < 4 && distance(state) > 0; move++) {
                assertThat((double) block.targets().policies()[4 * i + move])
                        .isCloseTo(odds[move] / Arrays.stream(odds).sum(), within(1e-5));
            }
        }
    }

    @Test
    void aSkewPutsMoreScramblesNearTheGoal() {
        ExampleBlock block = examples(
                new Davi(100, false, true, 1, 0, 1, false, 512, 2, null, 1, 0, 1, 0, 128, 4, 0), DaviTest::distance);
        // u² is below 0.04 for a fifth of all u.
        assertThat(IntStream.range(0, block.size())
                        .filter(i -> block.targets().values()[i] <= 4)
                        .count())
                .isBetween(160L, 240L);
    }

    @Test
    void aOneStepTargetIsOnePlusTheLeastChildAndZeroAtTheGoal() {
        ExampleBlock block = examples(plain(20, true, false, 1, 0, 1), DaviTest::arbitrary);
        assertTargets(
                block,
                state -> PUZZLE.isGoal(state, 0)
                        ? 0
                        : 1
                                + children(state)
                                        .mapToDouble(DaviTest::arbitrary)
                                        .min()
                                        .orElseThrow());
        assertThat(block.targets().values()).contains(0);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "10, 1", "50, 2"})
    void theTrueDistanceIsAFixedPoint(int horizon, int copies) {
        assertTargets(examples(plain(60, false, true, horizon, 0.5, copies), DaviTest::distance), DaviTest::distance);
    }

    private static Davi spreading(int maxScramble, int horizon, double kept, double chained, int length) {
        return new Davi(
                maxScramble, false, true, horizon, 0.5, 1, false, 512, 1, null, kept, chained, length, 0, 128, 4, 0);
    }

    private static Davi plain(int longest, boolean mayUndo, boolean capped, int horizon, double weight, int copies) {
        return new Davi(longest, mayUndo, capped, horizon, weight, copies, false, 512, 1, null, 1, 0, 1, 0, 128, 4, 0);
    }

    @Test
    void theTrueDistanceIsAFixedPointOfChainsThatKeepFewStates() {
        assertTargets(examples(spreading(60, 3, 0.25, 0.5, 8), DaviTest::distance), DaviTest::distance);
    }

    /** The frozen network leads away from the goal, so each link of one expansion goes one move further. */
    @ParameterizedTest
    @CsvSource({"0, 1, 1", "1, 3, 3", "0.5, 6, 6"})
    void aChainGoesOnFromTheBestLeafUpToItsLength(double share, int length, int furthest) {
        ExampleBlock block = examples(spreading(1, 1, 1, share, length), state -> 100 - distance(state));
        assertThat(IntStream.range(0, block.size())
                        .map(i -> distance(state(block, i)))
                        .max())
                .hasValue(furthest);
    }

    @Test
    void aQuarterOfTheStatesTakesFourTimesTheSearches() {
        int[] evaluations = new int[2];
        for (int i : new int[] {0, 1}) {
            examples(spreading(60, 5, i == 0 ? 1 : 0.25, 0, 1), state -> {
                evaluations[i]++;
                return distance(state);
            });
        }
        assertThat((double) evaluations[1] / evaluations[0]).isBetween(3.5, 4.5);
    }

    @Test
    void aLongHorizonFindsTrueDistancesWithAFrozenNetworkThatKnowsNothing() {
        ExampleBlock block = examples(plain(3, false, false, 200, 1, 1), state -> PUZZLE.isGoal(state, 0) ? 0 : 100);
        IntStream.range(0, block.size())
                .forEach(i ->
                        assertThat(block.targets().values()[i]).isBetween((float) distance(state(block, i)), 10f));
    }

    @Test
    void targetsAreCappedAtTheScramblesLength() {
        ExampleBlock block = examples(plain(4, false, true, 1, 0, 1), state -> PUZZLE.isGoal(state, 0) ? 0 : 100);
        assertTargets(block, DaviTest::distance);
        assertThat(block.targets().values()).containsOnly(1, 2, 3, 4);
    }

    @Test
    void aDeadlockGetsTheLongestScrambleAsItsTarget() {
        var sokoban = (LevelPuzzle) Puzzles.named("sokoban");
        var room = sokoban.withLevels(sokoban.notation().parseState("7#|#5-#|#@$-.-#|#5-#|7#"));
        // The goal looks worst, so the search goes through every dead end before it stops.
        Heuristic blind = (states, from, to, costToGo) -> IntStream.range(from, to)
                .forEach(i -> costToGo[i] = room.isGoal(states, i * room.stateBytes()) ? 1 : 0);
        ExampleBlock block = plain(40, false, true, 300, 0, 1)
                .examples(new Task(room, room.encodings().get(0), blind, 1, 2000, new SplittableRandom(1)))
                .block();
        // 2 is the last push, and then the estimate of the goal.
        assertThat(block.targets().values()).contains(2, 40);
        IntStream.range(0, block.size())
                .forEach(i -> assertThat(block.targets().values()[i]).isBetween(0f, 40f));
    }
}
