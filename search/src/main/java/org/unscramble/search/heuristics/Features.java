package org.unscramble.search.heuristics;

import org.unscramble.env.Encoding;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.network.Architecture;
import org.unscramble.network.Heads;
import org.unscramble.network.Neighbourhood;
import org.unscramble.network.Shape;

/** An encoding, and the puzzle whose states it reads. */
public record Features(Puzzle puzzle, Encoding encoding) {
    public static Features named(String encoding, Puzzle plain) {
        Puzzle puzzle = plain.seenThrough(encoding);
        return new Features(puzzle, puzzle.encoding(encoding));
    }

    public Architecture architecture(Shape shape, Heads heads) {
        return new Architecture(encoding.inputs(), shape, heads, Neighbourhood.of(encoding.neighbourhoods()));
    }

    /** Whether a search follows the changes of the inputs, which is then faster than integers. */
    public boolean isTracked() {
        return encoding.tracker().isPresent();
    }

    public boolean isDense() {
        return encoding.neighbourhoods().length == 0;
    }

    /** Refuses a convolutional network. {@code user} is what needs a dense one, such as "integer inference". */
    public void requireDense(String user) {
        if (!isDense()) {
            throw new InvalidInputException(user + " takes only dense networks, and this one is convolutional");
        }
    }
}
