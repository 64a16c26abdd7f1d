package org.unscramble.search.solver;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unscramble.env.Puzzle;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Search;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.endgame.Endgame;
import org.unscramble.search.heuristics.TableCache;
import org.unscramble.search.searches.BothEnds;

/**
 * All that it takes to put a puzzle's searches together on one machine.
 *
 * @param guides for this puzzle, or the same with another goal, gives each thread a heuristic of its own
 */
public record Searches(
        Puzzle puzzle,
        Assembly assembly,
        TableCache tables,
        Function<Puzzle, Supplier<Heuristic>> guides,
        int threads) {
    public Search create() {
        return assembly.create(puzzle, tables, guides.apply(puzzle), threads);
    }

    /** 0 without a table. */
    int endgameDepth() {
        return assembly.endgame(puzzle, tables).map(Endgame::depth).orElse(0);
    }

    /** Whether the heuristic also knows the distances of the same puzzle with another goal. */
    boolean canGuide(Puzzle other) {
        return other.variant().equals(puzzle.variant()) && other.stateBytes() == puzzle.stateBytes();
    }

    /** A table for each row's goal would cost more than it saves, so only the usual goal has one. */
    Searches towards(Puzzle other) {
        SearchSettings search = canGuide(other)
                ? assembly.search()
                : new SearchSettings(new BothEnds.Settings(), assembly.search().maxNodes(), SearchSettings.ONE_PASS);
        int endgame = hasTheGoalOf(other) ? assembly.endgameDepth() : 0;
        return new Searches(
                other,
                new Assembly(search, endgame, assembly.timeout(), assembly.advice()),
                tables,
                canGuide(other) ? guides : unused -> () -> Heuristic.BLIND,
                threads);
    }

    /** Whether another goal has only renamed the pieces, so that the very same search serves it. */
    boolean serve(Puzzle other) {
        return hasTheGoalOf(other)
                && puzzle.ends(((ReversiblePuzzle) puzzle).goal()).starts().size() == 1;
    }

    private boolean hasTheGoalOf(Puzzle other) {
        return canGuide(other)
                && puzzle instanceof ReversiblePuzzle one
                && other instanceof ReversiblePuzzle two
                && Arrays.equals(one.goal(), two.goal());
    }
}
