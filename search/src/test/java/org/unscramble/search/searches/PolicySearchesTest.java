package org.unscramble.search.searches;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.Policy;
import org.unscramble.search.heuristics.ExactDistances;

/** Beam search, both tree searches and IDA*, with a estimator that knows everything and one that knows nothing. */
class PolicySearchesTest {
    private static final ReversiblePuzzle TILES = (ReversiblePuzzle) Puzzles.named("puzzle8");
    private static final Heuristic EXACT = ExactDistances.of(TILES, 200_000).orElseThrow();
    private static final byte[] FAR = TILES.notation().parseState("8 6 7 2 5 4 3 0 1");

    /** Its policy favours the children whose estimate is lower. */
    private record Estimator(Puzzle puzzle, Heuristic values) implements Heuristic, Policy {
        static Estimator blind(Puzzle puzzle) {
            return new Estimator(puzzle, (states, from, to, costToGo) -> Arrays.fill(costToGo, from, to, 1));
        }

        @Override
        public void estimate(byte[] states, int from, int to, float[] costToGo) {
            values.estimate(states, from, to, costToGo);
        }

        @Override
        public Optional<Policy> policy() {
            return Optional.of(this);
        }

        @Override
        public void predict(byte[] states, int from, int to, float[] costToGo, float[] logProbabilities) {
            estimate(states, from, to, costToGo);
            byte[] child = new byte[puzzle.stateBytes()];
            float[] ofChild = new float[1];
            for (int edge = from * puzzle.moveCount(); edge < to * puzzle.moveCount(); edge++) {
                int state = edge / puzzle.moveCount();
                logProbabilities[edge] = (float) -Math.log(puzzle.moveCount());
                if (puzzle.apply(states, state * child.length, edge % puzzle.moveCount(), child, 0)) {
                    estimate(child, 0, 1, ofChild);
                    logProbabilities[edge] += costToGo[state] - ofChild[0];
                }
            }
        }
    }

    static Stream<Algorithm> searches() {
        return Stream.of(
                new BeamSearch.Settings(50, BeamSearch.Ranking.VALUE, 1),
                new BeamSearch.Settings(50, BeamSearch.Ranking.PROBABILITY, 1),
                new BeamSearch.Settings(50, BeamSearch.Ranking.BOTH, 1),
                new TreeSearchSettings("max", 1, 1, 0),
                new TreeSearchSettings("mean", 1, 1, 0),
                new IdaStar.Settings());
    }

    private static Budget nodes(long nodes) {
        return new Budget(nodes, Budget.NO_TIMEOUT, Long.MAX_VALUE);
    }

    private static int length(Algorithm search, Estimator estimator, byte[] start, long nodes) {
        int[] moves = ((Outcome.Solved) search.create(estimator.puzzle(), estimator, Cutoff.NONE)
                        .search(start, nodes(nodes)))
                .moves();
        assertThat(estimator.puzzle().isSolvedBy(start, moves)).isTrue();
        return moves.length;
    }

    @ParameterizedTest
    @MethodSource("searches")
    void aPerfectEstimatorGivesAShortestSolutionInFewNodes(Algorithm search) {
        assertThat(length(search, new Estimator(TILES, EXACT), FAR, 20_000)).isEqualTo(31);
        assertThat(length(search, new Estimator(TILES, EXACT), TILES.goal(), 1)).isZero();
    }

    @ParameterizedTest
    @MethodSource("searches")
    void aBlindEstimatorStillSolvesALevelWithDeadEnds(Algorithm search) {
        Puzzle sokoban = Puzzles.named("sokoban");
        byte[] level = sokoban.notation().parseState("6#|#4-#|#@$--#|#3-.#|6#");
        assertThat(length(search, Estimator.blind(sokoban), level, 100_000)).isGreaterThanOrEqualTo(5);
    }

    @ParameterizedTest
    @MethodSource("searches")
    void itKeepsToItsBudget(Algorithm settings) {
        Puzzle cube = Puzzles.named("cube3");
        var search = settings.create(cube, Estimator.blind(cube), Cutoff.NONE);
        byte[] start = cube.randomState(new SplittableRandom(1));
        assertThat(search.search(start, nodes(500))).isInstanceOfSatisfying(Outcome.GaveUp.class, gaveUp -> {
            assertThat(gaveUp.limit()).isEqualTo(Limit.NODES);
            assertThat(gaveUp.nodes()).isBetween(100L, 500L);
        });
        assertThat(search.search(start, new Budget(100_000, Duration.ZERO, Long.MAX_VALUE)))
                .isEqualTo(new Outcome.GaveUp(Limit.TIME, 0));
        assertThat(((Outcome.GaveUp) search.search(start, new Budget(20_000, Budget.NO_TIMEOUT, 100_000))).limit())
                .isEqualTo(settings instanceof IdaStar.Settings ? Limit.NODES : Limit.MEMORY);
    }

    @ParameterizedTest
    @MethodSource("searches")
    void itEndsWhereNoGoalCanBeReached(Algorithm search) {
        Puzzle lights = Puzzles.named("lightsout4");
        assertThat(search.create(lights, Estimator.blind(lights), Cutoff.NONE)
                        .search(new byte[] {1, 0, 0, 0}, nodes(3000)))
                .isInstanceOf(Outcome.GaveUp.class);
    }

    @Test
    void aBeamWithAPolicyGeneratesOnlyWhatItKeeps() {
        assertThat(new BeamSearch.Settings(1, BeamSearch.Ranking.BOTH, 1)
                        .create(TILES, new Estimator(TILES, EXACT), Cutoff.NONE)
                        .search(FAR, nodes(1000))
                        .nodes())
                .isEqualTo(31);
    }

    @Test
    void theTreeSearchShortensADetour() {
        Puzzle cube = Puzzles.named("cube3");
        byte[] start = cube.notation().parseScramble("U");
        Policy alwaysU = (states, from, to, costToGo, logProbabilities) -> {
            Arrays.fill(costToGo, from, to, 1);
            for (int edge = 12 * from; edge < 12 * to; edge++) {
                logProbabilities[edge] = edge % 12 == 0 ? 0 : -20;
            }
        };
        var search = new MaxTreeSearch(cube, alwaysU, 100, 0, 0);
        assertThat(((Outcome.Solved) search.search(start, nodes(1000))).moves()).containsExactly(1);
    }
}
