package org.unscramble.env.input;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The layout of a table in text. A list is a table with one column.
 *
 * @param width the cells of a whole row: more than the columns, if a board has a cell for each tile
 * @param header the last line of the header, or 0 if there is none
 */
record Table(Delimiter delimiter, int width, long header, Columns columns) {
    /** A header is judged by so many of the lines below it. */
    private static final int LINES_TRIED = 8;

    /** The table below the first line, if that names its column of cases. Its own delimiter is the table's. */
    static Optional<Table> under(List<Line> lines, Recogniser recogniser, Reading reading) throws IOException {
        Optional<Table> best = Optional.empty();
        long mostKnown = -1;
        for (Delimiter delimiter : Delimiter.values()) {
            Optional<Row> header = delimiter.firstOf(lines.subList(0, 1));
            List<String> names = header.map(Row::names).orElse(List.of());
            long known = Column.countIn(names);
            boolean mayBe = delimiter != Delimiter.LABEL
                    && known
                            >= (delimiter == Delimiter.SPACE
                                    ? 2
                                    : reading.columnNumber().isPresent() ? 1 : 0)
                    && known > mostKnown
                    && (known > 0 || reading.columnIn(names).isPresent())
                    && header.orElseThrow().cells().stream().noneMatch(recogniser::isPlainlyACase);
            if (mayBe) {
                List<Row> below = delimiter.rowsOf(lines.subList(1, Math.min(lines.size(), 1 + LINES_TRIED)));
                Optional<Table> table = Columns.named(
                                names,
                                reading,
                                place ->
                                        below.stream().map(row -> row.at(place)).toList())
                        .map(columns ->
                                new Table(delimiter, names.size(), lines.get(0).number(), columns))
                        .filter(found -> !recogniser.isComment(lines.get(0).text())
                                || found.startsWith(names, below, recogniser));
                mostKnown = table.isPresent() ? known : mostKnown;
                best = table.isPresent() ? table : best;
            }
        }
        return best;
    }

    /** A comment is a header only if it has no words before the names, and the next row has a cell for each. */
    private boolean startsWith(List<String> names, List<Row> below, Recogniser recogniser) {
        return !names.get(0).contains(":")
                && below.stream()
                        .filter(row -> !recogniser.isComment(row.line().text()))
                        .limit(1)
                        .anyMatch(row -> row.size() == width && holdsACase(row, recogniser));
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

    boolean holdsACase(Row row, Recogniser recogniser) {
        return fitted(row, recogniser)
                .filter(cells -> isWellFormed(cells, recogniser))
                .isPresent();
    }

    private boolean isWellFormed(Row row, Recogniser recogniser) {
        return recogniser.isWithComment(columns.kindIn(row::at), columns.textIn(row::at));
    }

    /** Such as "column 2" or "columns 2 to 10". */
    String place(int column) {
        int more = width - columns.count();
        return column == columns.cases() && more > 0
                ? "columns " + (column + 1) + " to " + (column + 1 + more)
                : "column " + (column + 1 + (column > columns.cases() ? more : 0));
    }

    @Override
    public String toString() {
        return delimiter == Delimiter.NONE || delimiter == Delimiter.LABEL
                ? (delimiter == Delimiter.NONE ? "a list of " : "a numbered list of ")
                        + (columns.has(Column.STATE) ? Column.STATE : Column.SCRAMBLE).plural + ", one to a line"
                : "a table with " + delimiter.plural + ", " + columns.describe(this::place);
    }
}
