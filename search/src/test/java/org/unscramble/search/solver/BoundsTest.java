package org.unscramble.search.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.env.input.TestCase;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Result;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.Status;
import org.unscramble.search.heuristics.BoundHeuristic;
import org.unscramble.search.heuristics.TableCache;
import org.unscramble.search.model.Model;
import org.unscramble.search.searches.BatchWeightedAStar;
import org.unscramble.search.searches.BothEnds;
import org.unscramble.search.searches.IdaStar;

/** The built-in puzzles' bounds, goals and wildcards, against a breadth-first search from the start. */
class BoundsTest {
    @TempDir
    static Path cache;

    private static Searches searches(
            Puzzle puzzle, Algorithm algorithm, int endgame, Function<Puzzle, Supplier<Heuristic>> guides) {
        return new Searches(
                puzzle,
                new Assembly(
                        new SearchSettings(algorithm, 10_000_000, SearchSettings.ONE_PASS),
                        endgame,
                        Budget.NO_TIMEOUT,
                        Enum::name),
                new TableCache(cache, (table, done) -> {}, warning -> {}),
                guides,
                1);
    }

    private static Result solve(Searches searches, long nodes, TestCase test) {
        var solver = new Solver(
                searches.puzzle(),
                searches::create,
                new Budget(nodes, Budget.NO_TIMEOUT, Long.MAX_VALUE),
                Enum::name,
                Fallbacks.NONE);
        return new RowSolver(PuzzleSpec.ofRules(searches.puzzle()), solver, searches).solve(test);
    }

    /** By the text of each state, which has one sign for each place. */
    private static Integer distance(Puzzle puzzle, byte[] start, String goal, int wildcards) {
        Set<String> seen = new HashSet<>();
        List<byte[]> level = List.of(start);
        for (int depth = 0; !level.isEmpty(); depth++) {
            if (level.stream()
                    .map(state -> text(puzzle, state))
                    .anyMatch(text -> IntStream.range(0, goal.length())
                                    .filter(at -> goal.charAt(at) != '?' && goal.charAt(at) != text.charAt(at))
                                    .count()
                            <= wildcards)) {
                return depth;
            }
            level = level.stream()
                    .flatMap(state -> IntStream.range(0, puzzle.moveCount())
                            .boxed()
                            .flatMap(move -> puzzle.after(state, move).stream()))
                    .filter(state -> seen.add(Arrays.toString(state)))
                    .toList();
        }
        return null;
    }

    private static String text(Puzzle puzzle, byte[] state) {
        return puzzle.notation().formatState(state).replace(" ", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiles2x3", "lightsout3", "lightsout4"})
    void partialGoalsAndWildcardsGetTheirShortestSolutions(String name) {
        Puzzle puzzle = Puzzles.named(name);
        var random = new SplittableRandom(1);
        for (int round = 0; round < 40; round++) {
            char[] goal = text(puzzle, puzzle.randomState(random)).toCharArray();
            // Two places that change their labels often put the goal out of reach.
            char first = goal[0];
            goal[0] = goal[round % 2];
            goal[round % 2] = first;
            random.ints(round % 3, 0, goal.length).forEach(place -> goal[place] = '?');
            byte[] start = puzzle.randomState(random);
            var test = new TestCase(
                    "",
                    0,
                    TestCase.Kind.STATE,
                    text(puzzle, start),
                    null,
                    null,
                    new String(goal),
                    random.nextInt(4),
                    "");
            Result result = solve(
                    searches(puzzle, new BothEnds.Settings(), 0, unused -> () -> Heuristic.BLIND), 10_000_000, test);
            Integer distance = distance(puzzle, start, test.goal(), test.wildcards());
            assertThat(result.status())
                    .as(test.toString())
                    .isEqualTo(distance == null ? Status.UNSOLVABLE : Status.SOLVED);
            assertThat(Arrays.asList(result.length(), result.lowerBound()))
                    .as(test.toString())
                    .containsOnly(distance);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"puzzle8", "cube2", "pyraminx", "lightsout4"})
    void noBoundIsAboveTheDistanceThoughTheSolutionsAreLongOrMissing(String name) throws IOException {
        Model model;
        try (InputStream in = Files.newInputStream(Path.of("../models", name + ".safetensors"))) {
            model = Model.read(in);
        }
        Puzzle puzzle = model.puzzle();
        Searches exact = searches(puzzle, new BothEnds.Settings(), 0, unused -> () -> Heuristic.BLIND);
        Searches greedy = searches(puzzle, new BatchWeightedAStar.Settings(0, 1), 3, unused -> model.heuristics());
        var random = new SplittableRandom(1);
        for (int depth = 1; depth < 25; depth++) {
            var test = new TestCase(
                    "",
                    0,
                    TestCase.Kind.STATE,
                    puzzle.notation()
                            .formatState(puzzle.scrambler(false, random).scramble(depth)),
                    null);
            int distance = solve(exact, 10_000_000, test).length();
            assertThat(solve(greedy, 100_000, test).lowerBound()).isBetween(Math.min(distance, 4), distance);
            assertThat(solve(exact, 50, test).lowerBound()).isBetween(Math.min(distance, 1), distance);
        }
    }

    @Test
    void parityRaisesTheTablesBoundAndAClassicalSearchProvesItsOwn() {
        Puzzle cube = Puzzles.named("cube2");
        var five = new TestCase("", 0, TestCase.Kind.SCRAMBLE, "R U F R U", null);
        assertThat(solve(
                                searches(
                                        cube,
                                        new BatchWeightedAStar.Settings(1, 1),
                                        3,
                                        unused -> () -> Heuristic.BLIND),
                                100_000,
                                five)
                        .lowerBound())
                .isEqualTo(5);

        var tables = new TableCache(cache, (table, done) -> {}, warning -> {});
        var farthest = new TestCase("", 0, TestCase.Kind.STATE, "867254301", null);
        for (int endgame : List.of(0, 5)) {
            Searches classical = searches(
                    Puzzles.named("puzzle8"),
                    new IdaStar.Settings(),
                    endgame,
                    puzzle -> () -> BoundHeuristic.ofBaseline(puzzle, tables));
            assertThat(solve(classical, 10_000_000, farthest).lowerBound()).isEqualTo(31);
        }
    }
}
