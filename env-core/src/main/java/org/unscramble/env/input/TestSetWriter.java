package org.unscramble.env.input;

import java.io.IOException;
import java.util.function.Supplier;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;

/** Writes a test set in its plainest form: a pack if the states are levels, and else TSV with the columns id and state. */
public final class TestSetWriter {
    private TestSetWriter() {}

    public static String extension(Puzzle puzzle) {
        return puzzle instanceof LevelPuzzle ? ".xsb" : ".tsv";
    }

    public static void write(Puzzle puzzle, Supplier<byte[]> states, long count, Appendable out) throws IOException {
        if (puzzle instanceof LevelPuzzle levels) {
            for (long id = 0; id < count; id++) {
                out.append("; " + id + "\n" + levels.formatRows(states.get()) + "\n\n");
            }
            return;
        }
        Notation notation = puzzle.notation();
        out.append(Columns.ID + "\t" + Columns.STATE + "\n");
        for (long id = 0; id < count; id++) {
            out.append(id + "\t" + notation.formatState(states.get()) + "\n");
        }
    }
}
