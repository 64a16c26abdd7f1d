package org.unscramble.env.input.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unscramble.env.input.text.Line;

/** The cells of one row of a table. A cell in quotes may carry it on to later lines. */
public record Row(Delimiter delimiter, Line line, long lastLine, List<String> cells) {
    /** Empty beyond the row's end. */
    String at(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int size() {
        return cells.size();
    }

    boolean isBlankFrom(int column) {
        return cells.stream().skip(column).allMatch(String::isEmpty);
    }

    /** With one cell in place of {@code count}, as for a board that has a cell for each tile. */
    Row merged(int first, int count) {
        List<String> merged = new ArrayList<>(cells);
        List<String> parts = merged.subList(first, first + count);
        String whole = String.join(" ", parts);
        parts.clear();
        parts.add(count == 1 ? whole : whole.strip());
        return new Row(delimiter, line, lastLine, merged);
    }

    /** The cells as a header's names, in lower case. Programs such as NumPy write a header as a comment. */
    public List<String> names() {
        return IntStream.range(0, size())
                .mapToObj(column -> column == 0 ? at(0).replaceFirst("^#\\h*(?=\\p{L})", "") : at(column))
                .map(Column::normalised)
                .toList();
    }
}
