package org.unscramble.learning.storage;

import java.io.IOException;
import java.util.function.Consumer;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.TestSetReader;

/**
 * The first {@code limit} cases of a file.
 *
 * @param notes is told what the file was understood to be, and which of its lines were skipped
 */
public record TestSet(Location file, Puzzle puzzle, long limit, Consumer<String> notes) {
    /** For reading it a second time. */
    public TestSet silent() {
        return new TestSet(file, puzzle, limit, note -> {});
    }

    /** Streams the cases, and returns their number. A file without any is an error. */
    public long forEach(Consumer<TestCase> action) {
        return file.read(in -> {
            TestSetReader reader =
                    TestSetReader.open(in, puzzle, warning -> notes.accept("warning: " + file + ": " + warning));
            long count = 0;
            for (TestCase test; count < limit && (test = reader.next()) != null; count++) {
                if (count == 0) {
                    notes.accept("Reading " + file + " as " + reader.layout());
                }
                action.accept(test);
            }
            if (count == 0) {
                throw new IOException("it holds no states");
            }
            return count;
        });
    }
}
