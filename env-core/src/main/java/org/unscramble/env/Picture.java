package org.unscramble.env;

import java.util.List;
import java.util.stream.IntStream;

/** A state as rows of coloured text, so that people can check what was understood. */
public record Picture(List<List<Cell>> rows) {
    public static final Picture NONE = new Picture(List.of());

    public enum Colour {
        PLAIN,
        WHITE,
        RED,
        GREEN,
        YELLOW,
        ORANGE,
        BLUE,
        GREY
    }

    /** The text must tell all without its colour, which is a background. */
    public record Cell(String text, Colour colour) {}

    public interface Cells {
        Cell at(int row, int column);
    }

    public static Picture of(int height, int width, Cells cells) {
        return new Picture(IntStream.range(0, height)
                .mapToObj(row -> IntStream.range(0, width)
                        .mapToObj(column -> cells.at(row, column))
                        .toList())
                .toList());
    }
}
