package org.unscramble.search.searches;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;

@SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole state.
class BatchWeightedAStarTest {
    private static final ReversiblePuzzle PUZZLE = (ReversiblePuzzle) Puzzles.named("puzzle8");
    private static final Budget AMPLE = new Budget(Long.MAX_VALUE, Budget.NO_TIMEOUT, Long.MAX_VALUE);
    private static final Map<ByteBuffer, Integer> DISTANCES = distances();
    private static final byte[] FAR = PUZZLE.notation().parseState("8 6 7 2 5 4 3 0 1");
    private static final Heuristic BLIND = heuristic(state -> 0);

    private static Map<ByteBuffer, Integer> distances() {
        Map<ByteBuffer, Integer> distances = new HashMap<>(Map.of(ByteBuffer.wrap(PUZZLE.goal()), 0));
        for (var queue = new ArrayDeque<>(distances.keySet()); !queue.isEmpty(); ) {
            ByteBuffer state = queue.remove();
            for (int move = 0; move < 4; move++) {
                ByteBuffer child = ByteBuffer.allocate(9);
                if (PUZZLE.apply(state.array(), 0, move, child.array(), 0)
                        && distances.putIfAbsent(child, distances.get(state) + 1) == null) {
                    queue.add(child);
                }
            }
        }
        return distances;
    }

    private static int distance(byte[] state) {
        return DISTANCES.get(ByteBuffer.wrap(state));
    }

    private static Heuristic heuristic(ToDoubleFunction<byte[]> estimate) {
        return (states, from, to, costToGo) -> IntStream.range(from, to)
                .forEach(i ->
                        costToGo[i] = (float) estimate.applyAsDouble(Arrays.copyOfRange(states, 9 * i, 9 * i + 9)));
    }

    private static Outcome search(Heuristic heuristic, double weight, int batch, byte[] start, Budget budget) {
        return new BatchWeightedAStar(PUZZLE, heuristic, weight, batch).search(start, budget);
    }

    private static int length(byte[] start, Outcome outcome) {
        int[] moves = ((Outcome.Solved) outcome).moves();
        assertThat(PUZZLE.isSolvedBy(start, moves)).isTrue();
        return moves.length;
    }

    /** Admissible but far from consistent, so only reopening keeps A* optimal. */
    @Test
    void reopensNodesAndSoIsOptimalWithAnInconsistentHeuristic() {
        Heuristic erratic =
                heuristic(state -> distance(state) * new SplittableRandom(Arrays.hashCode(state)).nextDouble());
        var random = new SplittableRandom(1);
        for (int i = 0; i < 200; i++) {
            byte[] start = PUZZLE.randomState(random);
            assertThat(length(start, search(erratic, 1, 1, start, AMPLE))).isEqualTo(distance(start));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0.5, 7", "1, 100000"})
    void aPerfectHeuristicGivesAShortestPathAtAnySetting(double weight, int batch) {
        assertThat(length(FAR, search(heuristic(BatchWeightedAStarTest::distance), weight, batch, FAR, AMPLE)))
                .isEqualTo(31);
    }

    @Test
    void aLowerWeightTradesLengthForNodes() {
        Heuristic misplaced = heuristic(
                state -> IntStream.range(0, 8).filter(i -> state[i] != i + 1).count());
        Outcome careful = search(misplaced, 1, 1, FAR, AMPLE);
        Outcome hasty = search(misplaced, 0.05, 1, FAR, AMPLE);
        assertThat(length(FAR, hasty)).isGreaterThan(length(FAR, careful));
        assertThat(hasty.nodes()).isLessThan(careful.nodes() / 10);
    }

    @Test
    void expandsABatchOfNodesBetweenEstimatesAndEstimatesNoStateTwice() {
        List<Integer> sizes = new ArrayList<>();
        Set<ByteBuffer> seen = new HashSet<>();
        Heuristic once = heuristic(state -> {
            assertThat(seen.add(ByteBuffer.wrap(state))).isTrue();
            return 0;
        });
        Heuristic counting = (states, from, to, costToGo) -> {
            sizes.add(to - from);
            once.estimate(states, from, to, costToGo);
        };
        search(counting, 1, 50, FAR, new Budget(5000, Budget.NO_TIMEOUT, Long.MAX_VALUE));
        assertThat(Collections.max(sizes)).isBetween(51, 150);
    }

    @Test
    void aSolvedStartNeedsNoMovesAndNoNodes() {
        Outcome outcome = search(BLIND, 1, 1, PUZZLE.goal(), AMPLE);
        assertThat(length(PUZZLE.goal(), outcome)).isZero();
        assertThat(outcome.nodes()).isZero();
    }

    @Test
    void eachBudgetEndsTheSearchAndIsNamed() {
        assertThat(search(BLIND, 1, 100, FAR, new Budget(1000, Budget.NO_TIMEOUT, Long.MAX_VALUE)))
                .isEqualTo(new Outcome.GaveUp(Limit.NODES, 1000));
        assertThat(search(BLIND, 1, 100, FAR, new Budget(Long.MAX_VALUE, Duration.ZERO, Long.MAX_VALUE)))
                .isEqualTo(new Outcome.GaveUp(Limit.TIME, 0));
        var outOfMemory =
                (Outcome.GaveUp) search(BLIND, 1, 100, FAR, new Budget(Long.MAX_VALUE, Budget.NO_TIMEOUT, 100_000));
        assertThat(outOfMemory.limit()).isEqualTo(Limit.MEMORY);
        assertThat(outOfMemory.nodes()).isBetween(1000L, 5000L);
    }

    @Test
    void aGoalThatWasGeneratedSurvivesTheEndOfTheBudget() {
        byte[] start = PUZZLE.notation().parseScramble("U");
        Heuristic shunsTheGoal = heuristic(state -> PUZZLE.isGoal(state, 0) ? 1000 : 0);
        assertThat(length(start, search(shunsTheGoal, 1, 1, start, new Budget(50, Budget.NO_TIMEOUT, Long.MAX_VALUE))))
                .isEqualTo(1);
    }

    @Test
    void exhaustsTheOtherHalfOfThePermutations() {
        assertThat(search(BLIND, 1, 1000, new byte[] {2, 1, 3, 4, 5, 6, 7, 8, 0}, AMPLE))
                .isInstanceOf(Outcome.Exhausted.class);
    }
}
