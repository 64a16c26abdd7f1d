package org.unscramble.env.input;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;

/** Checks how a board was broken into rows. Its cells could be read in order anyway, but as another board. */
public final class RowCheck {
    /** The first of these that gives several rows is taken to end them. */
    private static final List<Pattern> ROW_ENDS =
            Stream.of("\\R", "[\\])}]", "/", ";", "\\|").map(Pattern::compile).toList();

    private RowCheck() {}

    /** Lines of uneven length, as from a program that wraps a long list, pass unless there is one for each row. */
    public static void check(String text, int height, int width, ToIntFunction<String> cellsIn) {
        for (Pattern end : ROW_ENDS) {
            int[] rows = end.splitAsStream(text)
                    .mapToInt(cellsIn)
                    .filter(cells -> cells > 0)
                    .toArray();
            if (rows.length > 1) {
                check(rows, height, width);
                return;
            }
        }
    }

    private static void check(int[] rows, int height, int width) {
        if (rows[0] != width && rows[0] > 1 && Arrays.stream(rows).allMatch(cells -> cells == rows[0])) {
            throw new InvalidInputException("this board has " + rows.length + " rows of " + rows[0]
                    + ", and the puzzle " + height + " rows of " + width + "; if it is that "
                    + (height == width ? "square" : "board") + ", write it on one line");
        }
        for (int row = 0; row < rows.length && rows.length == height; row++) {
            if (rows[row] != width) {
                throw new InvalidInputException("row " + (row + 1) + " has " + rows[row] + " cells, not " + width);
            }
        }
    }
}
