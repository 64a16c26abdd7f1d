package org.unscramble.search.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.TestCase.Kind;
import org.unscramble.search.Budget;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.Result;
import org.unscramble.search.Status;
import org.unscramble.search.heuristics.BoundHeuristic;
import org.unscramble.search.searches.BatchWeightedAStar;
import org.unscramble.search.searches.ClassicalSearch;
import org.unscramble.search.searches.StrideSearch;

class SolverTest {
    private static final Puzzle PUZZLE = Puzzles.named("puzzle8");

    private static Result solve(String state, Outcome outcome) {
        return new Solver(
                        PUZZLE,
                        () -> (start, budget) -> outcome,
                        new Budget(1, Budget.NO_TIMEOUT, 1),
                        Enum::name,
                        Fallbacks.NONE)
                .solve(new TestCase("a", 7, Kind.STATE, state, 2));
    }

    @Test
    void reportsASolutionThatReplays() {
        Result result = solve("1 2 3 4 0 6 7 5 8", new Outcome.Solved(new int[] {1, 3}, 9));
        assertThat(result).isEqualTo(new Result("a", Status.SOLVED, 2, 2, 9, result.seconds(), "D R", "", 2));
    }

    @Test
    void neverReportsOneThatDoesNot() {
        assertThatThrownBy(() -> solve("1 2 3 4 0 6 7 5 8", new Outcome.Solved(new int[] {3, 1}, 9)))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void badInputIsAResultThatNamesItsLine() {
        Result invalid = solve("1 2", new Outcome.Exhausted(0));
        assertThat(invalid.status()).isEqualTo(Status.INVALID);
        assertThat(invalid.message()).startsWith("line 7: ");
        assertThat(solve("2 1 3 4 5 6 7 8 0", new Outcome.GaveUp(Limit.TIME, 1)).status())
                .isEqualTo(Status.UNSOLVABLE);
    }

    @ParameterizedTest
    @CsvSource({"NODES, MORE_NODES", "TIME, MORE_TIME", "MEMORY, MORE_MEMORY"})
    void givingUpSaysWhatToRaise(Limit limit, String advice) {
        Result result = solve("1 2 3 4 0 6 7 5 8", new Outcome.GaveUp(limit, 5));
        assertThat(result.status()).isEqualTo(Status.GAVE_UP);
        assertThat(result.message()).endsWith("after 5 nodes; " + advice);
    }

    private static Result solveOutsize(String level, long maxNodes) {
        return new Solver(
                        Puzzles.named("sokoban"),
                        () -> (start, budget) -> new Outcome.Exhausted(0),
                        new Budget(maxNodes, Budget.NO_TIMEOUT, Long.MAX_VALUE),
                        Enum::name,
                        Fallbacks.NONE)
                .solve(new TestCase("a", 0, Kind.STATE, level, null));
    }

    @Test
    void aLevelThatNoModelTakesIsSearchedWithTheClassicalBoundAndSaysSo() {
        Result result = solveOutsize("13#|#@-$7-.#|13#", 1000);
        assertThat(result.moves()).isEqualTo("rRRRRRRRR");
        assertThat(result.message()).contains("classical bound", "13x3");
        assertThat(solveOutsize("13#|#@$-$4-..#|13#", 1000).status()).isEqualTo(Status.UNSOLVABLE);
        assertThat(solveOutsize("13#|#@-$7-.#|13#", 4).status()).isEqualTo(Status.GAVE_UP);
    }

    @Test
    void whenAStarRunsOutTheGreedySolutionStands() {
        Result result = solveOutsize("14#|#@11-#|3(#-$7-.2-#|#12-#|)14#", 100_000);
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.length())
                .isGreaterThanOrEqualTo(solveOutsize("14#|#@11-#|3(#-$7-.2-#|#12-#|)14#", 100_000_000)
                        .length());
    }

    @Test
    void aLevelPuzzleWithoutStridesHasAStarOverItsBound() {
        var level = Puzzles.named("sokoban").outsize("13#|#@-$7-.#|13#").orElseThrow();
        Outcome outcome = new ClassicalSearch(level.rules(), level.bound())
                .search(level.start(), new Budget(1000, Budget.NO_TIMEOUT, Long.MAX_VALUE));
        assertThat(((Outcome.Solved) outcome).moves()).hasSize(9);
    }

    /** With a search that gives up at once. */
    private static Result solveWith(Fallbacks fallbacks, Puzzle puzzle, Kind kind, String text) {
        return new Solver(
                        puzzle,
                        () -> (start, budget) -> new Outcome.GaveUp(Limit.NODES, 7),
                        new Budget(10_000_000, Budget.NO_TIMEOUT, Long.MAX_VALUE),
                        Enum::name,
                        fallbacks)
                .solve(new TestCase("a", 0, kind, text, null));
    }

    @ParameterizedTest
    @CsvSource({"lightsout5, 1111111111111111111111111, 15", "sokoban, 7#|#@-$-.#|7#, 3"})
    void theClassicalSolverTakesOverAndSaysSoButNotInAnEvaluation(String puzzle, String state, int length) {
        Result result = solveWith(Fallbacks.ALL, Puzzles.named(puzzle), Kind.STATE, state);
        assertThat(result.length()).isEqualTo(length);
        assertThat(result.message()).contains("classical");
        assertThat(solveWith(Fallbacks.NONE, Puzzles.named(puzzle), Kind.STATE, state)
                        .status())
                .isEqualTo(Status.GAVE_UP);
    }

    @Test
    void theSearchOverPushesAgreesWithLevels() {
        LevelPuzzle puzzle = (LevelPuzzle) Puzzles.named("sokoban");
        var random = new SplittableRandom(3);
        var budget = new Budget(100_000_000, Budget.NO_TIMEOUT, Long.MAX_VALUE);
        int unsolvable = 0;
        for (int level = 0; level < 60; level++) {
            byte[] state = puzzle.scrambler(false, random).scramble(25);
            for (int step = 0; step < level % 2 * 40; step++) {
                state = puzzle.after(state, random.nextInt(8)).orElse(state);
            }
            Outcome plain = new BatchWeightedAStar(puzzle, new BoundHeuristic((states, at) -> 0, state.length), 1, 1)
                    .search(state, budget);
            Outcome pushes = StrideSearch.of(puzzle).search(state, budget);
            assertThat(pushes).hasSameClassAs(plain);
            if (pushes instanceof Outcome.Solved solved) {
                assertThat(puzzle.isSolvedBy(state, solved.moves())).isTrue();
                assertThat(solved.moves()).hasSameSizeAs(((Outcome.Solved) plain).moves());
            } else {
                unsolvable++;
            }
        }
        assertThat(unsolvable).isBetween(1, 30);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cube3      | R U2 F'           | F U2 R'
            cube3      | R L R' U U' L2 D  | D' L
            cube3      | R U y             | U' F'
            cube3      | r U               | U' L'
            cube3      | [R, U] (F)4       | U R U' R'
            cube2      | L U               | U' R'
            puzzle8    | U L R L           | R D
            lightsout3 | r1c1 r2c2 r1c1    | r2c2
            """)
    void theScrambleInReverseIsTheAnswerIfTheSearchHasNoneAsShort(String puzzle, String scramble, String moves) {
        Result result = solveWith(Fallbacks.SCRAMBLE, Puzzles.named(puzzle), Kind.SCRAMBLE, scramble);
        assertThat(result.moves()).isEqualTo(moves);
        assertThat(result.message()).contains("scramble in reverse");
        assertThat(solveWith(Fallbacks.NONE, Puzzles.named(puzzle), Kind.SCRAMBLE, scramble)
                        .status())
                .isEqualTo(Status.GAVE_UP);
    }

    @ParameterizedTest
    @CsvSource({"cube3, quarter, URFDLBurfdlbMESxyz", "cube3, half, URFDLBurfdlbMESxyz", "cube2, quarter, URFDLBxyz"})
    void everyScrambleOfACubeIsTakenBack(String name, String metric, String letters) {
        Puzzle puzzle = Puzzles.named(name).with("metric", metric);
        var random = new SplittableRandom(4);
        for (int i = 0; i < 30; i++) {
            String scramble = random.ints(12, 0, letters.length())
                    .mapToObj(letter ->
                            letters.charAt(letter) + List.of("", "2", "'").get(random.nextInt(3)))
                    .collect(Collectors.joining(" "));
            assertThat(solveWith(Fallbacks.SCRAMBLE, puzzle, Kind.SCRAMBLE, scramble)
                            .status())
                    .as(scramble)
                    .isEqualTo(Status.SOLVED);
        }
    }

    @Test
    void onlyALongerSolutionGivesWayToTheScramble() {
        for (int[] found : List.of(new int[] {1, 3}, new int[] {0, 1, 1, 3})) {
            Result result = new Solver(
                            PUZZLE,
                            () -> (start, budget) -> new Outcome.Solved(found, 9),
                            new Budget(1, Budget.NO_TIMEOUT, 1),
                            Enum::name,
                            Fallbacks.ALL)
                    .solve(new TestCase("a", 0, Kind.SCRAMBLE, "L U", null));
            assertThat(result.moves()).isEqualTo("D R");
            assertThat(result.message().isEmpty()).isEqualTo(found.length == 2);
        }
    }
}
