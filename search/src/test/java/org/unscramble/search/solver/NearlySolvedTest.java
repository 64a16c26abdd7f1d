package org.unscramble.search.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.env.Puzzles;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.Wildcards;
import org.unscramble.search.searches.beam.BeamSearch;

class NearlySolvedTest {
    private static final PermutationPuzzle CUBE = (PermutationPuzzle) Puzzles.named("cube3");
    private static final Budget BUDGET = new Budget(100_000, Budget.NO_TIMEOUT, Long.MAX_VALUE);
    private static final Heuristic ALL_NEAR = (states, from, to, costToGo) -> Arrays.fill(costToGo, from, to, 1);

    /** Six stickers are wrong, and the goal is far beyond a blind search. */
    private static final String TWO_TWISTED_CORNERS = "R' D R F D F' U' F D' F' R' D' R U";

    private static Search beam(boolean twoSided) {
        return Assemblies.create(
                new SearchSettings(
                        new BeamSearch.Settings(2000, BeamSearch.Ranking.VALUE, 1, 0, twoSided, 1), 1, 50_000),
                CUBE,
                1,
                () -> ALL_NEAR,
                1);
    }

    @ParameterizedTest
    @CsvSource({"5, false", "6, true"})
    void wrongStickersAreCounted(int wildcards, boolean isGoal) {
        assertThat(NearlySolved.of(CUBE, CUBE, wildcards).isGoal(CUBE.notation().parseScramble(TWO_TWISTED_CORNERS), 0))
                .isEqualTo(isGoal);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBeamEndsWhereTheWildcardsAllow(boolean twoSided) {
        byte[] start = CUBE.notation().parseScramble(TWO_TWISTED_CORNERS + " L D");
        Wildcards six = new Wildcards(
                6,
                moves ->
                        CUBE.packing.differsInAtMost(6, CUBE.after(start, moves).orElseThrow(), 0));

        assertThat(beam(twoSided).search(start, BUDGET)).isInstanceOf(Outcome.GaveUp.class);
        var solved = (Outcome.Solved) beam(twoSided).allowing(six).search(start, BUDGET);
        assertThat(CUBE.notation().formatMoves(solved.moves())).isEqualTo("D' L'");
    }

    @Test
    void anEndThatTheCaseItselfRefusesDoesNotKeepTheGoalFromBeingFound() {
        byte[] start = CUBE.notation().parseScramble("L D");

        var solved = (Outcome.Solved)
                beam(false).allowing(new Wildcards(54, moves -> false)).search(start, BUDGET);

        assertThat(CUBE.notation().formatMoves(solved.moves())).isEqualTo("D' L'");
    }
}
