package org.unscramble.learning.evaluation;

import java.io.Serializable;
import java.util.Optional;
import org.unscramble.env.Puzzle;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.learning.Progress;
import org.unscramble.search.endgame.Endgame;

/** The depth of the endgame table that was asked for. Each machine builds or loads the table when it needs it. */
public record EndgameChoice(int depth) implements Serializable {
    static EndgameChoice of(Puzzle puzzle, int depth, Progress progress) {
        if (depth > 0 && !(puzzle instanceof ReversiblePuzzle)) {
            progress.note("No endgame table: that needs one goal state, and moves that can be undone");
        }
        return new EndgameChoice(depth);
    }

    public Optional<Endgame> inTask(Puzzle puzzle) {
        return Endgame.of(puzzle, depth, MachineTables.silent());
    }

    /** The automatic table is built too quickly for a progress bar. */
    Optional<Endgame> watchedBy(Puzzle puzzle, Progress progress) {
        return depth == Endgame.AUTO ? inTask(puzzle) : Endgame.of(puzzle, depth, MachineTables.watchedBy(progress));
    }
}
