package org.unscramble.env.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table or a list. */
final class TableReader implements TestSetReader {
    private final LineQueue lines;
    private final Recogniser recogniser;
    private final Reading reading;
    private final Warnings warnings;
    private Table table;
    private long count;

    TableReader(LineQueue lines, Table table, Recogniser recogniser, Reading reading) {
        this.lines = lines;
        this.table = table;
        this.recogniser = recogniser;
        this.reading = reading;
        this.warnings = new Warnings(reading.warnings());
    }

    @Override
    public String layout() {
        return table.toString();
    }

    @Override
    public @Nullable TestCase next() throws IOException {
        TestCase test = null;
        for (Line line; test == null && (line = lines.peek()) != null; ) {
            Optional<Row> row = table.delimiter().firstOf(lines.peek(LineQueue.SAMPLE));
            boolean isACase = line.number() > table.header()
                    && row.filter(cells -> table.holdsACase(cells, recogniser)).isPresent();
            if (!isACase && isNoRow(line, row)) {
                lines.drop(1);
            } else if (row.isEmpty()) {
                throw Delimiter.unpairedQuotes(line);
            } else {
                test = toCase(row.get(), isACase);
            }
        }
        warnings.flush();
        return test;
    }

    /** Whether it is a header, a title, a comment or a rule. */
    private boolean isNoRow(Line line, Optional<Row> row) throws IOException {
        if (line.number() == table.header()) {
            if (Column.countIn(row.map(Row::names).orElse(List.of())) == 0
                    && reading.column().isEmpty()) {
                warnings.skip(line, "as the header");
            }
        } else if (row.filter(cells -> cells.isBlankFrom(0)).isPresent()
                || (line.number() > table.header() && followsNewHeader())) {
            return true;
        } else if (recogniser.isCommentInATable(line.text())) {
            // A comment is worth a warning only if it may be a case that was switched off.
            String text = Recogniser.withoutMarker(line.text());
            if (!text.isEmpty()
                    && (!recogniser.isProse(text) || row.map(Row::size).orElse(0) >= Math.max(2, table.width()))) {
                warnings.skip(line, "as a comment");
            }
        } else if (line.number() < table.header() || (count == 0 && table.header() == 0 && isTitle(line, row))) {
            warnings.skip(line, "as a title");
        } else if (line.text().matches("[-+=|: ]{3,}")) {
            warnings.skip(line, "as a rule between rows");
        } else {
            return false;
        }
        return true;
    }

    /** Words, or the number of the cases. */
    private boolean isTitle(Line line, Optional<Row> row) {
        String text = row.filter(cells -> cells.size() == table.width())
                .map(cells -> cells.at(table.columns().cases()))
                .filter(cell -> !cell.isEmpty())
                .orElse(line.text());
        return recogniser.isProse(text) || line.text().matches("\\h*[0-9]{1,3}\\h*");
    }

    /** Where several files were joined into one, each has its header, and perhaps its own order of columns. */
    private boolean followsNewHeader() throws IOException {
        Optional<Table> next = Table.under(lines.peek(LineQueue.SAMPLE), recogniser, reading)
                .filter(found -> found.delimiter() == table.delimiter());
        next.filter(found -> !found.toString().equals(layout()))
                .ifPresent(found -> warnings.note("from line " + found.header() + " on, it is " + found));
        table = next.orElse(table);
        return next.isPresent();
    }

    private TestCase toCase(Row row, boolean isWellFormed) throws IOException {
        long line = row.line().number();
        if (row.lastLine() > line) {
            checkSwallowsNoRow(row, isWellFormed);
        }
        lines.dropThrough(row.lastLine());
        Optional<Row> fitted = table.fitted(row, recogniser)
                .filter(cells -> cells.size() > table.columns().cases() || table.header() > 0);
        List<String> cells = new ArrayList<>(fitted.orElse(row).cells());
        if (!Delimiter.OF_CSV.contains(table.delimiter())) {
            cells.set(
                    0,
                    cells.size() > 1
                            ? cells.get(0).replaceFirst("(?<=.)[.):]$", "")
                            : table.width() > 1 ? "" : cells.get(0));
        }
        TestCase test = table.columns()
                .toCase(new Row(row.line(), row.lastLine(), cells)::at, line, reading.firstId() + count++);
        if (fitted.isEmpty()) {
            return TestCase.unreadable(
                    test.id(),
                    line,
                    table.delimiter() == Delimiter.LABEL
                            ? "the line has no number in front, unlike the others"
                            : "the row has " + row.size() + " cells and the "
                                    + (table.header() > 0 ? "header " : "others ") + table.width()
                                    + (row.size() > table.width()
                                            ? "; put quotes round a cell that holds the delimiter"
                                            : ""));
        }
        String bare = recogniser.withoutComment(test.text());
        boolean isCommented =
                isWellFormed && bare.length() < test.text().length() && !recogniser.is(test.kind(), test.text());
        boolean isSpoiltState = !isWellFormed
                && table.header() == 0
                && test.kind() == TestCase.Kind.SCRAMBLE
                && recogniser.resemblesAState(bare);
        return test.as(isSpoiltState ? TestCase.Kind.STATE : test.kind(), isCommented ? bare : test.text());
    }

    /** Two stray quotes, such as ditto marks, make one cell of all that stands between them. */
    private void checkSwallowsNoRow(Row row, boolean isWellFormed) throws IOException {
        for (Line line : lines.peek(LineQueue.SAMPLE)) {
            if (line.number() > row.line().number() && line.number() <= row.lastLine()) {
                Optional<Row> alone = table.delimiter()
                        .firstOf(List.of(new Line(line.number(), line.text().replace("\"", ""))));
                if (alone.filter(cells -> table.holdsACase(cells, recogniser)
                                && (line.number() < row.lastLine()
                                        || !isWellFormed
                                        || !table.columns()
                                                .textIn(cells::at)
                                                .equals(table.columns().textIn(row::at))))
                        .isPresent()) {
                    throw Delimiter.unpairedQuotes(row.line());
                }
            }
        }
        if (!isWellFormed || !table.columns().textIn(row::at).contains("\n")) {
            warnings.note("lines " + row.line().number() + " to " + row.lastLine()
                    + " are read as one row, since a cell in quotes spans them");
        }
    }
}
