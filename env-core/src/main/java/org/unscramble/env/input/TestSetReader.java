package org.unscramble.env.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Puzzle;

/** Streams the cases of a file. One without an id gets its position, counted from 0. */
public interface TestSetReader {
    /** The next case, or null at the end. */
    @Nullable
    TestCase next() throws IOException;

    /** Tells the layout from the first lines. Throws an exception that names the cause if the file is no test set. */
    static TestSetReader open(InputStream in, Puzzle puzzle) throws IOException {
        LineQueue lines = new LineQueue(new TextLines(in));
        if (puzzle instanceof LevelPuzzle levels) {
            boolean table = lines.peek(LineQueue.LOOKAHEAD).stream()
                    .takeWhile(line -> !levels.isRow(line.text()))
                    .anyMatch(line -> Header.of(line.text()).columns().contains(Header.STATE));
            if (!table) {
                return new PackReader(lines, levels);
            }
        }
        Header header = Header.take(lines, puzzle.notation());
        Optional<TestSetReader> boards =
                header.equals(Header.NONE) ? BoardsReader.ifFitting(lines, puzzle) : Optional.empty();
        return boards.orElseGet(() -> new TableReader(lines, header));
    }
}
