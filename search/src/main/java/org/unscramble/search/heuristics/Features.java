package org.unscramble.search.heuristics;

import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.env.cube.RememberingCube;
import org.unscramble.env.cube.StickerHistory;
import org.unscramble.network.Architecture;
import org.unscramble.network.Heads;
import org.unscramble.network.Shape;
import org.unscramble.network.Window;

/** An encoding, and the puzzle whose states it reads: for one with history, those are not the plain puzzle's. */
public record Features(Puzzle puzzle, Encoding encoding) {
    public static Features named(String encoding, Puzzle plain) {
        Puzzle puzzle = RememberingCube.ifNeededBy(encoding, plain);
        return new Features(puzzle, puzzle.encoding(encoding));
    }

    public boolean haveHistory() {
        return encoding instanceof StickerHistory;
    }

    /** Convolutional for the history of stickers, and otherwise dense. */
    public Architecture architecture(Shape shape, Heads heads) {
        Window window = haveHistory() ? new Window(StickerHistory.WINDOW, StickerHistory.neighbours()) : null;
        return new Architecture(encoding.inputs(), shape, heads, window);
    }
}
