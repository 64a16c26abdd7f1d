package org.unscramble.env.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;

/** Streams the cases of a file. One without an id gets its position, counted from 0. */
public interface TestSetReader {
    /** What the file was understood to be, such as "a table with semicolons, states in column 2". */
    String layout();

    /** The next case, or null at the end. */
    @Nullable
    TestCase next() throws IOException;

    /**
     * Decides the layout from the first lines, or throws an exception that names the cause and the remedy.
     *
     * @param warnings is told of each line that could be a case and does not become one
     */
    static TestSetReader open(InputStream in, Puzzle puzzle, Consumer<String> warnings) throws IOException {
        return open(in, puzzle, warnings, 0);
    }

    /** For a part of a test set, whose positions count on from {@code firstId}. */
    static TestSetReader open(InputStream in, Puzzle puzzle, Consumer<String> warnings, long firstId)
            throws IOException {
        if (puzzle.variant().containsKey(PuzzleSpec.DEFINITION)) {
            byte[] head = in.readNBytes(OwnFormatReader.MOST_BYTES);
            Map<String, String> states = head.length < OwnFormatReader.MOST_BYTES
                    ? puzzle.notation().statesIn(new String(head, UTF_8).replace("\ufeff", ""))
                    : Map.of();
            return states.isEmpty()
                    ? ofLines(new SequenceInputStream(new ByteArrayInputStream(head), in), puzzle, warnings, firstId)
                    : new OwnFormatReader(states.entrySet().iterator());
        }
        return ofLines(in, puzzle, warnings, firstId);
    }

    private static TestSetReader ofLines(InputStream in, Puzzle puzzle, Consumer<String> warnings, long firstId)
            throws IOException {
        return new LayoutChoice(new LineQueue(new TextLines(in)::next), puzzle, new Warnings(warnings), firstId)
                .reader();
    }
}
