package org.unscramble.env.input.tables;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.unscramble.env.input.Recogniser;
import org.unscramble.env.input.text.Line;

/**
 * The layout of a table in text. A list is a table with one column.
 *
 * @param width the cells of a whole row: more than the columns, if a board has a cell for each tile
 * @param header the last line of the header, or 0 if there is none
 */
public record Table(Delimiter delimiter, int width, long header, Columns columns) {
    /** A header is judged by so many of the lines below it. */
    private static final int LINES_TRIED = 8;

    /** The table below the first line, if that names its column of cases. Its own delimiter is the table's. */
    public static Optional<Table> under(List<Line> lines, Recogniser recogniser, Reading reading) throws IOException {
        ToLongFunction<Row> known = row -> Column.countIn(row.names())
                + (reading.columnNumber().isEmpty()
                                && reading.columnIn(row.names()).isPresent()
                        ? 1
                        : 0);
        Optional<Row> found = Stream.of(Delimiter.values())
                .flatMap(delimiter -> delimiter.firstOf(lines.subList(0, 1)).stream())
                .filter(row ->
                        row.delimiter() != Delimiter.LABEL && (row.size() > 1 || row.delimiter() == Delimiter.NONE))
                .filter(row -> known.applyAsLong(row) > (row.delimiter() == Delimiter.SPACE ? 1 : 0))
                .max(Comparator.comparingLong(known))
                .filter(row -> row.cells().stream().noneMatch(recogniser::isPlainlyACase));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Row header = found.get();
        List<Row> below = header.delimiter().rowsOf(lines.subList(1, Math.min(lines.size(), 1 + LINES_TRIED)));
        // A comment is a header only if it has no words before the names, and a row has a cell for each.
        return Columns.named(
                        header.names(),
                        reading,
                        place -> below.stream().map(row -> row.at(place)).toList())
                .map(columns -> new Table(header.delimiter(), header.size(), header.lastLine(), columns))
                .filter(table -> !recogniser.isComment(header.line().text())
                        || (!header.at(0).contains(":")
                                && below.stream()
                                        .anyMatch(row ->
                                                row.size() == table.width && table.holdsACase(row, recogniser))));
    }

    /** The same cases below a header in other words. It may have a name for each cell of a board, or one for all. */
    Table below(Row names, Reading reading) throws IOException {
        Row each = names.merged(columns.cases(), names.size() - columns.count() + 1);
        return new Table(
                delimiter,
                width,
                names.lastLine(),
                new Columns(each.names(), Map.of(columns.kind(), columns.cases()), true, reading));
    }

    int cellsOfACase() {
        return width - columns.count() + 1;
    }

    /** The text of a row's state or scramble. */
    String caseIn(Row row) {
        return row.merged(columns.cases(), cellsOfACase()).at(columns.cases());
    }

    /** The row with one cell for each column. The cases take the surplus, if the table has that or they are then well formed. */
    Optional<Row> fitted(Row row, Recogniser recogniser) {
        int surplus = row.size() - columns.count();
        if (surplus <= 0 || (width == columns.count() && row.isBlankFrom(width))) {
            return Optional.of(row).filter(whole -> width == columns.count());
        }
        Row merged = row.merged(columns.cases(), surplus + 1);
        boolean mayHaveSurplus = columns.has(Column.STATE) || delimiter == Delimiter.SPACE;
        if (row.size() == width || (mayHaveSurplus && isWellFormed(merged, recogniser))) {
            return Optional.of(merged);
        }
        // Nothing says how many cells such a table should have.
        return Optional.of(row).filter(longer -> header == 0 && width == columns.count() && columns.has(Column.STATE));
    }

    public boolean holdsACase(Row row, Recogniser recogniser) {
        return fitted(row, recogniser)
                .filter(cells -> isWellFormed(cells, recogniser))
                .isPresent();
    }

    private boolean isWellFormed(Row row, Recogniser recogniser) {
        return recogniser.isWithComment(columns.kindIn(row::at), columns.textIn(row::at));
    }

    String placeOfCases() {
        return place(columns.cases());
    }

    /** Such as "column 2" or "columns 2 to 10". */
    private String place(int column) {
        int more = width - columns.count();
        return column == columns.cases() && more > 0
                ? "columns " + (column + 1) + " to " + (column + 1 + more)
                : "column " + (column + 1 + (column > columns.cases() ? more : 0));
    }

    @Override
    public String toString() {
        return delimiter == Delimiter.NONE || delimiter == Delimiter.LABEL
                ? (delimiter == Delimiter.NONE ? "a list of " : "a numbered list of ") + columns.kind().plural
                        + ", one to a line"
                : "a table with " + delimiter.plural + ", " + columns.describe(this::place);
    }
}
