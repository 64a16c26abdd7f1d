package org.unscramble.search.solver;

import java.util.Optional;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Puzzle;
import org.unscramble.env.baselines.Baseline;
import org.unscramble.env.input.ForeignParser;
import org.unscramble.env.input.TestCase;
import org.unscramble.search.Search;
import org.unscramble.search.heuristics.BoundHeuristic;
import org.unscramble.search.searches.IdaStar;
import org.unscramble.search.searches.StrideSearch;

/** What a solver may answer with, besides its own search. Each such answer says so, and evaluations have none. */
public enum Fallbacks {
    NONE,
    /** A scramble that was given, taken back, if that is shorter. */
    SCRAMBLE,
    /** The scramble in reverse, and a classical search after the solver's own has given up. */
    ALL;

    /** Only a search that needs no tables and can succeed where a network fails. */
    Optional<Search> fallback(Puzzle puzzle) {
        if (this != ALL) {
            return Optional.empty();
        }
        if (puzzle instanceof LevelPuzzle levels) {
            return Optional.of(StrideSearch.of(levels));
        }
        return puzzle instanceof Baseline baseline
                ? baseline.exactDistance()
                        .map(exact -> new IdaStar(puzzle, new BoundHeuristic(exact, puzzle.stateBytes())))
                : Optional.empty();
    }

    /** Moves that solve the case, if it is a scramble that the puzzle's own moves can take back. */
    Optional<int[]> undoing(Puzzle puzzle, TestCase test, byte[] start) {
        return this == NONE || test.kind() != TestCase.Kind.SCRAMBLE
                ? Optional.empty()
                : ForeignParser.call(puzzle.notation(), () -> puzzle.notation().undoScramble(test.text()))
                        .map(puzzle::simplify)
                        .filter(moves -> puzzle.isSolvedBy(start, moves));
    }
}
