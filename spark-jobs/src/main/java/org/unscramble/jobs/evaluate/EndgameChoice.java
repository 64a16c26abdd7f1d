package org.unscramble.jobs.evaluate;

import java.io.Serializable;
import java.util.Optional;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.Progress;
import org.unscramble.search.endgame.Endgame;

/** The endgame table that was asked for, and the depth that this gave: 0 without a table. */
public record EndgameChoice(int asked, int depth) implements Serializable {
    /** Builds this machine's table now, where the user sees the progress. */
    static EndgameChoice of(Puzzle puzzle, int asked, Progress progress) {
        Optional<Endgame> table = Endgame.of(puzzle, asked, MachineTables.watchedBy(progress));
        if (asked > 0 && table.isEmpty()) {
            progress.note("No endgame table: that needs one goal state, and moves that can be undone");
        }
        return new EndgameChoice(asked, table.map(Endgame::depth).orElse(0));
    }

    public Optional<Endgame> table(Puzzle puzzle) {
        return Endgame.of(puzzle, asked, MachineTables.inTask());
    }
}
