package org.unscramble.search.searches;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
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
import org.unscramble.search.SearchSettings;
import org.unscramble.search.heuristics.ExactDistances;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.searches.trees.MaxTreeSearch;
import org.unscramble.search.searches.trees.TreeSearchSettings;
import org.unscramble.search.solver.Assemblies;
import org.unscramble.search.states.StateHash;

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
                new BeamSearch.Settings(50, BeamSearch.Ranking.VALUE, 1, 0, false, 4),
                new BeamSearch.Settings(50, BeamSearch.Ranking.BOTH, 1, 0.5, false, 4),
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

    @ParameterizedTest
    @EnumSource(names = {"VALUE", "BOTH"})
    void aBeamWithALengthToBeatNarrowsToReachItWithinItsNodes(BeamSearch.Ranking ranking) {
        var wide = new BeamSearch.Settings(5000, ranking, 1);
        Estimator knowing = new Estimator(TILES, EXACT);
        assertThat(wide.create(TILES, knowing, Cutoff.NONE).search(FAR, nodes(2000)))
                .isInstanceOf(Outcome.GaveUp.class);
        assertThat(wide.create(TILES, knowing, new Cutoff(33, 100, 40)).search(FAR, nodes(2000)))
                .isInstanceOfSatisfying(Outcome.Solved.class, solved -> {
                    assertThat(solved.moves()).hasSize(31);
                    assertThat(solved.nodes()).isBetween(1500L, 2000L);
                });
    }

    @Test
    void smoothingShortensSolutionsWhereTheValuesErrAndThePolicyDoesNot() {
        Estimator knowing = new Estimator(TILES, EXACT);
        Policy noisy = (states, from, to, costToGo, logProbabilities) -> {
            knowing.predict(states, from, to, costToGo, logProbabilities);
            for (int state = from; state < to; state++) {
                var random = new SplittableRandom(StateHash.of(states, state * FAR.length, FAR.length));
                costToGo[state] += costToGo[state] == 0 ? 0 : random.nextFloat(12);
            }
        };
        Heuristic misleading = new Heuristic() {
            @Override
            public void estimate(byte[] states, int from, int to, float[] costToGo) {
                throw new AssertionError("a beam with a policy predicts");
            }

            @Override
            public Optional<Policy> policy() {
                return Optional.of(noisy);
            }
        };
        ToIntFunction<Double> movesOfAll = smoothing -> IntStream.range(0, 30)
                .mapToObj(seed -> new BeamSearch.Settings(8, BeamSearch.Ranking.BOTH, 0.5, smoothing, false, 1)
                        .create(TILES, misleading, Cutoff.NONE)
                        .search(TILES.randomState(new SplittableRandom(seed)), nodes(100_000)))
                .mapToInt(outcome -> ((Outcome.Solved) outcome).moves().length)
                .sum();
        assertThat(movesOfAll.applyAsInt(0.7)).isLessThan(movesOfAll.applyAsInt(0.0) * 95 / 100);
    }

    @Test
    void aBeamKeepsTheOrderOfEstimatesThatFallShortOfTheEndgameTable() {
        Heuristic farTooLow = (states, from, to, costToGo) -> {
            EXACT.estimate(states, from, to, costToGo);
            IntStream.range(from, to).forEach(state -> costToGo[state] /= 8);
        };
        var greedy = new SearchSettings(new BeamSearch.Settings(1, BeamSearch.Ranking.VALUE, 1), 1000, 0);
        assertThat(Assemblies.create(greedy, TILES, 6, () -> farTooLow, 1).search(FAR, nodes(1000)))
                .isInstanceOfSatisfying(
                        Outcome.Solved.class,
                        solved -> assertThat(solved.moves()).hasSize(31));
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
