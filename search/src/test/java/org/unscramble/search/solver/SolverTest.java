package org.unscramble.search.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.TestCase.Kind;
import org.unscramble.search.Budget;
import org.unscramble.search.Outcome;
import org.unscramble.search.Result;
import org.unscramble.search.Status;

class SolverTest {
    private static final Puzzle PUZZLE = Puzzles.named("puzzle8");

    private static Result solve(String state, Outcome outcome) {
        return new Solver(PUZZLE, () -> (start, budget) -> outcome, new Budget(1, Budget.NO_TIMEOUT, 1), Enum::name)
                .solve(new TestCase("a", 7, Kind.STATE, state, 2));
    }

    @Test
    void reportsASolutionThatReplays() {
        Result result = solve("1 2 3 4 0 6 7 5 8", new Outcome.Solved(new int[] {1, 3}, 9));
        assertThat(result).isEqualTo(new Result("a", Status.SOLVED, 2, 2, 9, result.seconds(), "D R", ""));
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
        assertThat(solve("2 1 3 4 5 6 7 8 0", new Outcome.GaveUp(Budget.Limit.TIME, 1))
                        .status())
                .isEqualTo(Status.UNSOLVABLE);
    }

    @ParameterizedTest
    @CsvSource({"NODES, MORE_NODES", "TIME, MORE_TIME", "MEMORY, MORE_MEMORY"})
    void givingUpSaysWhatToRaise(Budget.Limit limit, String advice) {
        Result result = solve("1 2 3 4 0 6 7 5 8", new Outcome.GaveUp(limit, 5));
        assertThat(result.status()).isEqualTo(Status.GAVE_UP);
        assertThat(result.message()).endsWith("after 5 nodes; " + advice);
    }

    private static Result solveOutsize(String level, long maxNodes) {
        return new Solver(
                        Puzzles.named("sokoban"),
                        () -> (start, budget) -> new Outcome.Exhausted(0),
                        new Budget(maxNodes, Budget.NO_TIMEOUT, Long.MAX_VALUE),
                        Enum::name)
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
    void whenAStarRunsOutTheGreedySearchTakesOver() {
        Result result = solveOutsize("14#|#@11-#|3(#-$7-.2-#|#12-#|)14#", 100_000);
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.nodes()).isGreaterThan(50_000);
    }
}
