package org.unscramble.search.endgame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Puzzles;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.baselines.Tables;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.heuristics.ParallelHeuristic;
import org.unscramble.search.searches.BatchWeightedAStar;
import org.unscramble.search.searches.IdaStar;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.solver.Assemblies;
import org.unscramble.search.states.StateHash;

class EndgameTest {
    private static final Tables UNCACHED = (name, builder) -> builder.build(done -> {});
    private static final Budget AMPLE = new Budget(Long.MAX_VALUE, Budget.NO_TIMEOUT, Long.MAX_VALUE);
    private static final Heuristic BLIND = (states, from, to, costToGo) -> Arrays.fill(costToGo, from, to, 0);

    private static Search search(Puzzle puzzle, String algorithm, int depth) {
        Algorithm chosen = Map.of(
                        "bwas",
                        new BatchWeightedAStar.Settings(1, 1),
                        "beam",
                        new BeamSearch.Settings(100_000, BeamSearch.Ranking.VALUE, 1),
                        "idastar",
                        new IdaStar.Settings())
                .get(algorithm);
        return Assemblies.create(new SearchSettings(chosen, 1, SearchSettings.ONE_PASS), puzzle, depth, () -> BLIND, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "puzzle8, bwas, 9, 16",
        "cube3, bwas, 3, 4",
        "cube2, beam, 3, 5",
        "lightsout3, beam, 2, 9",
        "puzzle15, idastar, 6, 9"
    })
    void solutionsStayShortestAndTakeFewerNodes(String name, String algorithm, int depth, int scramble) {
        Puzzle puzzle = Puzzles.named(name);
        Search with = search(puzzle, algorithm, depth);
        Search without = search(puzzle, algorithm, 0);
        var scrambler = puzzle.scrambler(false, new SplittableRandom(1));
        long saved = 0;
        for (int moves = 0; moves <= scramble; moves++) {
            byte[] start = scrambler.scramble(moves);
            var quick = (Outcome.Solved) with.search(start, AMPLE);
            var plain = (Outcome.Solved) without.search(start, AMPLE);
            assertThat(puzzle.isSolvedBy(start, quick.moves())).isTrue();
            assertThat(quick.moves()).hasSameSizeAs(plain.moves());
            assertThat(quick.nodes() == 0).isEqualTo(plain.moves().length <= depth);
            saved += plain.nodes() - quick.nodes();
        }
        assertThat(saved).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"cube3, 6", "puzzle8, 15", "lightsout3, 4"})
    void theAutomaticDepthHasAMillionStatesOrHalfOfASmallPuzzle(String name, int depth) {
        assertThat(Endgame.of(Puzzles.named(name), Endgame.AUTO, UNCACHED).map(Endgame::depth))
                .contains(depth);
    }

    @Test
    void sokobanHasNone() {
        assertThat(Endgame.of(Puzzles.named("sokoban"), 3, UNCACHED)).isEmpty();
    }

    @Test
    void aStateThatOnlySharesAFingerprintIsNoGoal() {
        var puzzle = (ReversiblePuzzle) Puzzles.named("puzzle8");
        byte[] far = puzzle.notation().parseState("8 6 7 2 5 4 3 0 1");
        DistanceTable table = DistanceTable.empty(2, 1);
        table.add(StateHash.of(puzzle.goal(), 0, far.length), 0);
        table.add(StateHash.of(far, 0, far.length), 1);
        Endgame endgame =
                Endgame.of(puzzle, 1, (name, builder) -> table.bytes()).orElseThrow();
        assertThat(endgame.isGoal(puzzle.goal(), 0)).isTrue();
        assertThat(endgame.isGoal(far, 0)).isFalse();
    }

    @Test
    void theWayToATableIsSearchedOnTheThreadsOfTheWayToTheGoal() {
        var toGoal = new ParallelHeuristic(() -> BLIND, 2);
        var table = Endgame.of(Puzzles.named("puzzle8"), 2, UNCACHED).orElseThrow();
        assertThat(table.toTableInOrder(toGoal).team()).isSameAs(toGoal.team());
    }
}
