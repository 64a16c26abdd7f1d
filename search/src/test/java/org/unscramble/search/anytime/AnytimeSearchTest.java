package org.unscramble.search.anytime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.goals.Reframing;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.endgame.PassesToAState;
import org.unscramble.search.heuristics.ExactDistances;
import org.unscramble.search.searches.BatchWeightedAStar;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.solver.Assemblies;
import org.unscramble.search.states.SymmetricCopy;

class AnytimeSearchTest {
    private static final ReversiblePuzzle TILES = (ReversiblePuzzle) Puzzles.named("puzzle8");
    private static final Heuristic EXACT = ExactDistances.of(TILES, 200_000).orElseThrow();
    private static final Heuristic BLIND = (states, from, to, costToGo) -> Arrays.fill(costToGo, from, to, 1);
    private static final byte[] FAR = TILES.notation().parseState("8 6 7 2 5 4 3 0 1");

    /** The misplaced cells: a weak guide, which leads a narrow search astray. */
    private static final Heuristic WEAK = (states, from, to, costToGo) -> {
        for (int state = from; state < to; state++) {
            costToGo[state] = 0;
            for (int cell = 0; cell < 9; cell++) {
                costToGo[state] += states[9 * state + cell] == (cell + 1) % 9 ? 0 : 1;
            }
        }
    };

    private record Settings(Algorithm.Resizable algorithm, long anytime) {
        Search create(Puzzle puzzle, Heuristic heuristic) {
            return create(puzzle, 0, () -> heuristic, 1);
        }

        Search create(Puzzle puzzle, int endgame, Supplier<Heuristic> heuristics, int threads) {
            return Assemblies.create(new SearchSettings(algorithm, 1, anytime), puzzle, endgame, heuristics, threads);
        }
    }

    private static Settings settings(String algorithm, double weight, int size, long anytime) {
        return new Settings(
                algorithm.equals("beam")
                        ? new BeamSearch.Settings(size, BeamSearch.Ranking.VALUE, 1)
                        : new BatchWeightedAStar.Settings(weight, size),
                anytime);
    }

    private static AnytimeSearch.Passes onlyTheFirstSolves(Outcome.Solved first, List<Cutoff> cutoffs) {
        return (pass, cutoff) -> {
            cutoffs.add(cutoff);
            return (start, budget) ->
                    cutoffs.size() == 1 ? new Outcome.Solved(first.moves(), 10) : new Outcome.GaveUp(Limit.WIDTH, 1000);
        };
    }

    private static Budget nodes(long nodes) {
        return new Budget(nodes, Budget.NO_TIMEOUT, Long.MAX_VALUE);
    }

    private static Outcome.Solved solve(Search search, byte[] start, Budget budget) {
        var solved = (Outcome.Solved) search.search(start, budget);
        assertThat(TILES.isSolvedBy(start, solved.moves())).isTrue();
        return solved;
    }

    @ParameterizedTest
    @CsvSource({"beam, 0", "bwas, 0", "beam, 6", "bwas, 6"})
    void aWeakFirstAnswerBecomesAShortestOneAndTheSearchThenEnds(String algorithm, int endgameDepth) {
        var random = new SplittableRandom(1);
        int gained = 0;
        for (int i = 0; i < 3; i++) {
            byte[] start = TILES.randomState(random);
            float[] distance = new float[1];
            EXACT.estimate(start, 0, 1, distance);
            var first = solve(
                    settings(algorithm, 0, 4096, 1).create(TILES, endgameDepth, () -> WEAK, 1),
                    start,
                    nodes(100_000_000));
            var last = solve(
                    settings(algorithm, 0, 4096, 100_000_000).create(TILES, endgameDepth, () -> WEAK, 1),
                    start,
                    nodes(100_000_000));
            assertThat(last.moves()).hasSize((int) distance[0]);
            assertThat(last.nodes()).isLessThan(10_000_000);
            gained += first.moves().length - last.moves().length;
        }
        assertThat(gained).isPositive();
    }

    @Test
    void aShorterSolutionIsFoundThoughItsEstimatesExceedTheKnownLengthByFiveMoves() {
        var first = solve(settings("beam", 0, 50, 0).create(TILES, WEAK), FAR, nodes(1_000_000));
        int spare = first.moves().length - 31;
        assertThat(spare).isPositive();
        Heuristic tooHigh = (states, from, to, costToGo) -> {
            EXACT.estimate(states, from, to, costToGo);
            for (int state = from; state < to; state++) {
                costToGo[state] += costToGo[state] == 0 ? 0 : spare + 5;
            }
        };
        int[] made = {0};
        AnytimeSearch.Passes passes = (pass, cutoff) ->
                made[0]++ == 0 ? (start, budget) -> first : new BatchWeightedAStar(TILES, tooHigh, 1, 1, cutoff);
        var search = new AnytimeSearch(
                TILES, settings("bwas", 1, 4096, 1_000_000).algorithm(), 1_000_000, 0, passes, EXACT, 0);
        assertThat(solve(search, FAR, nodes(1_000_000)).moves()).hasSize(31);
    }

    @ParameterizedTest
    @ValueSource(strings = {"beam", "bwas"})
    void itKeepsToItsNodesAndGivesTheSameOnAnyNumberOfThreads(String algorithm) {
        var search = settings(algorithm, 0.1, 1000, 60_000);
        var alone = solve(search.create(TILES, WEAK), FAR, nodes(10_000_000));
        var shared = solve(search.create(TILES, 0, () -> WEAK, 3), FAR, nodes(10_000_000));
        assertThat(alone.nodes()).isBetween(30_000L, 60_000L).isEqualTo(shared.nodes());
        assertThat(alone.moves()).isEqualTo(shared.moves());
    }

    @ParameterizedTest
    @ValueSource(strings = {"puzzle8", "tiles2x4"})
    void anyStretchOfASolutionIsReplacedByAShortestWayFromEitherEndAndOnEitherCopy(String name) {
        var tiles = (ReversiblePuzzle) Puzzles.named(name);
        var exact = ExactDistances.of(tiles, 200_000).orElseThrow();
        var wide = new BeamSearch.Settings(20_000, BeamSearch.Ranking.VALUE, 1);
        var random = new SplittableRandom(1);
        int withATarget = 0;
        for (int trial = 0; trial < 12; trial++) {
            int[] walk = {};
            while (walk.length < 60) {
                int[] longer = Arrays.copyOf(walk, walk.length + 1);
                longer[walk.length] = random.nextInt(4);
                walk = tiles.after(tiles.goal(), longer).isPresent() ? tiles.simplify(longer) : walk;
            }
            byte[] start = tiles.after(tiles.goal(), walk).orElseThrow();
            int[] known = tiles.undoing(walk);
            int from = random.nextInt(10);
            int to = 60 - random.nextInt(10);
            var problem = Subproblem.between(tiles, (Reframing) tiles, start, known, from, to, trial % 2 == 0)
                    .copy(tiles, trial / 2);
            withATarget += problem.target().length > 0 ? 1 : 0;
            var cutoff = new Cutoff(to - from, 8, 40)
                    .endingAt(problem.target().length > 0 ? problem.target() : tiles.goal());
            var found = (Outcome.Solved) new PassesToAState((Reframing) tiles, 4, exact)
                    .pass(wide, cutoff)
                    .search(problem.start(), nodes(1_000_000));
            int[] solution = problem.toSolution().apply(found.moves()).orElseThrow();

            byte[] first = tiles.after(start, Arrays.copyOf(known, from)).orElseThrow();
            byte[] last = tiles.after(start, Arrays.copyOf(known, to)).orElseThrow();
            float[] distance = new float[1];
            ExactDistances.of(((Reframing) tiles).withGoal(last), 200_000)
                    .orElseThrow()
                    .estimate(first, 0, 1, distance);
            assertThat(tiles.isSolvedBy(start, solution)).isTrue();
            assertThat(solution).hasSize(problem.fixedMoves() + (int) distance[0]);
        }
        assertThat(withATarget).isBetween(3, 11);
    }

    @ParameterizedTest
    @CsvSource({"beam, 6, , true", "beam, 0, , false", "bwas, 6, , false", "beam, 6, 1 2 3 4 0 5 6 7 8, false"})
    void onlyABeamWithATableAndTheUsualGoalAlsoSearchesBackward(
            String algorithm, int table, String goal, boolean backward) {
        Puzzle tiles = goal == null ? TILES : TILES.with("goal", goal);
        var cutoffs = new ArrayList<Cutoff>();
        var first = (Outcome.Solved)
                new BatchWeightedAStar(tiles, BLIND, 1, 1000, Cutoff.NONE).search(FAR, nodes(1_000_000));
        var passes = onlyTheFirstSolves(first, cutoffs);
        var search =
                new AnytimeSearch(tiles, settings(algorithm, 1, 16, 1).algorithm(), 100_000, 0, passes, WEAK, table);
        assertThat(search.search(FAR, nodes(1_000_000))).isInstanceOf(Outcome.Solved.class);
        assertThat(cutoffs).hasSizeGreaterThan(4);
        assertThat(cutoffs.stream().anyMatch(cutoff -> cutoff.target().length > 0))
                .isEqualTo(backward);
    }

    @ParameterizedTest
    @CsvSource({"false, true", "true, false"})
    void theWidestPassIsFollowedByOneOnTheWholeInverseUnlessItWasTwoSided(boolean twoSided, boolean followed) {
        var cube = (ReversiblePuzzle) Puzzles.named("cube3");
        int[] scramble = cube.simplify(
                new SplittableRandom(1).ints(24, 0, cube.moveCount()).toArray());
        byte[] start = cube.after(cube.goal(), scramble).orElseThrow();
        var starts = new ArrayList<byte[]>();
        var sizes = new ArrayList<Integer>();
        AnytimeSearch.Passes passes = (pass, cutoff) -> (state, budget) -> {
            starts.add(state);
            sizes.add(((Algorithm.Resizable) pass).size());
            return starts.size() == 1
                    ? new Outcome.Solved(cube.undoing(scramble), 10)
                    : new Outcome.GaveUp(Limit.WIDTH, 10L * sizes.get(sizes.size() - 1));
        };
        var beam = new BeamSearch.Settings(256, BeamSearch.Ranking.BOTH, 1, 0, twoSided, 1);
        new AnytimeSearch(cube, beam, 6000, 0, passes, BLIND, 0).search(start, nodes(6000));

        assertThat(sizes).startsWith(1, 16, 256, 256);
        byte[] inverse = cube.after(cube.goal(), cube.undoing(scramble)).orElseThrow();
        assertThat(Arrays.equals(starts.get(3), new SymmetricCopy(cube, inverse, 3).state()))
                .isEqualTo(followed);
    }

    @Test
    void aBackwardPassAllowsForEstimatesThatOvershootOnlyFromItsEnd() {
        var first =
                (Outcome.Solved) new BatchWeightedAStar(TILES, EXACT, 1, 1, Cutoff.NONE).search(FAR, nodes(1_000_000));
        byte[] otherEnd =
                ((Reframing) TILES).reframe(TILES.goal(), FAR).orElseThrow().start();
        Heuristic uneven = (states, from, to, costToGo) -> {
            for (int state = from; state < to; state++) {
                costToGo[state] = Arrays.equals(states, 9 * state, 9 * state + 9, otherEnd, 0, 9) ? 100 : 1;
            }
        };
        var cutoffs = new ArrayList<Cutoff>();
        var passes = onlyTheFirstSolves(first, cutoffs);
        new AnytimeSearch(TILES, settings("beam", 0, 1, 1).algorithm(), 10_000, 0, passes, uneven, 6)
                .search(FAR, nodes(10_000));
        var backward = cutoffs.stream()
                .filter(cutoff -> cutoff.target().length > 0)
                .findFirst()
                .orElseThrow();
        assertThat(backward.admits(0, 100)).isTrue();
    }

    /** The first pass finds {@code extra} moves more than the exact estimate, and no other finds anything. */
    @ParameterizedTest
    @CsvSource({"0, 4, 1000", "4, 4, 1000", "4, 3, 15000"})
    void onlyASolutionFarAboveTheEstimateGetsMoreNodes(int extra, int excess, long mostNodes) {
        var shortest =
                (Outcome.Solved) new BatchWeightedAStar(TILES, EXACT, 1, 1, Cutoff.NONE).search(FAR, nodes(1_000_000));
        var random = new SplittableRandom(1);
        int[] moves = shortest.moves();
        while (moves.length != shortest.moves().length + extra) {
            int[] detour = random.ints(6, 0, 4).toArray();
            moves = TILES.after(FAR, detour)
                    .map(state -> solve(new BatchWeightedAStar(TILES, EXACT, 1, 1, Cutoff.NONE), state, nodes(1000)))
                    .map(rest -> TILES.simplify(IntStream.concat(IntStream.of(detour), IntStream.of(rest.moves()))
                            .toArray()))
                    .orElse(moves);
        }
        var first = new Outcome.Solved(moves, 10);
        List<Double> temperaturesOfLargePasses = new ArrayList<>();
        AnytimeSearch.Passes passes = (pass, cutoff) -> (start, budget) -> {
            if (cutoff.longest() == Integer.MAX_VALUE) {
                return first;
            } else if (budget.maxNodes() > 1000) {
                temperaturesOfLargePasses.add(((BeamSearch.Settings) pass).temperature());
            }
            return new Outcome.GaveUp(Limit.WIDTH, budget.maxNodes());
        };

        var search = new AnytimeSearch(TILES, settings("beam", 0, 16, 1).algorithm(), 1000, excess, passes, EXACT, 0);

        assertThat(solve(search, FAR, nodes(1_000_000)).nodes()).isEqualTo(mostNodes);
        assertThat(temperaturesOfLargePasses).isEqualTo(mostNodes > 1000 ? List.of(0.5, 0.5, 0.5) : List.of());
    }

    @Test
    void withFewerNodesThanItWasTunedForItStartsSmaller() {
        assertThat(solve(settings("beam", 0, 10_000_000, 100_000_000).create(TILES, EXACT), FAR, nodes(3000))
                        .moves())
                .hasSize(31);
    }

    @Test
    void aBeamWidensUntilItSolvesWhatOnePassDoesNot() {
        Puzzle sokoban = Puzzles.named("sokoban");
        byte[] level = sokoban.notation().parseState("7#|#5-#|#@$3-#|#5-#|#4-.#|7#");
        assertThat(settings("beam", 0, 1, 0).create(sokoban, BLIND).search(level, nodes(100_000)))
                .isInstanceOf(Outcome.GaveUp.class);
        var solved = (Outcome.Solved)
                settings("beam", 0, 1, 1).create(sokoban, BLIND).search(level, nodes(100_000));
        assertThat(sokoban.isSolvedBy(level, solved.moves())).isTrue();
    }

    @Test
    void aWeightThatIsTooHighIsLowered() {
        assertThat(settings("bwas", 2, 1, 0).create(TILES, WEAK).search(FAR, nodes(100_000)))
                .isInstanceOf(Outcome.GaveUp.class);
        assertThat(solve(settings("bwas", 2, 1, 1).create(TILES, WEAK), FAR, nodes(100_000))
                        .nodes())
                .isLessThanOrEqualTo(100_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"beam", "bwas"})
    void withoutASolutionItSaysWhichLimitItMetOrThatThereIsNone(String algorithm) {
        Puzzle lights = Puzzles.named("lightsout4");
        Search search = settings(algorithm, 1, 10, 1).create(lights, BLIND);
        byte[] hopeless = {1, 0, 0, 0};
        assertThat(search.search(hopeless, nodes(500))).isEqualTo(new Outcome.GaveUp(Limit.NODES, 500));
        assertThat(((Outcome.GaveUp) search.search(hopeless, new Budget(500, Duration.ZERO, Long.MAX_VALUE))).limit())
                .isEqualTo(Limit.TIME);
        assertThat(search.search(hopeless, nodes(100_000_000))).isInstanceOf(Outcome.Exhausted.class);
    }

    @ParameterizedTest
    @CsvSource({"TIME, 2", "MEMORY, 3"})
    void aPassThatMeetsALimitLeavesTheBestSoFarAndOnlyMemoryIsTriedAgain(Limit limit, int leastPasses) {
        int[] passes = {0};
        AnytimeSearch.Passes failing = (pass, cutoff) -> passes[0]++ == 0
                ? settings("beam", 0, 50, 0).create(TILES, WEAK)
                : (start, budget) -> new Outcome.GaveUp(limit, 10);
        var search = new AnytimeSearch(
                TILES, settings("beam", 0, 1024, 1_000_000).algorithm(), 1_000_000, 0, failing, WEAK, 0);
        solve(search, FAR, nodes(1_000_000));
        assertThat(passes[0]).isBetween(leastPasses, limit == Limit.TIME ? 2 : 20);
    }
}
