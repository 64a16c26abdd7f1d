package org.unscramble.env.input.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.input.Recogniser;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.TestSetReader;
import org.unscramble.env.input.text.Line;
import org.unscramble.env.input.text.LineQueue;
import org.unscramble.env.input.text.Warnings;

/** Reads the rows of a table or a list. */
public final class TableReader implements TestSetReader {
    private static final Pattern RULE = Pattern.compile("[-+=|: ]{3,}");
    private static final Pattern NAME_OF_CASES = Pattern.compile("(?i)state|scramble");

    private final LineQueue lines;
    private final Recogniser recogniser;
    private final Reading reading;
    private final Warnings warnings;
    private Table table;
    private long count;

    public TableReader(LineQueue lines, Table table, Recogniser recogniser, Reading reading) {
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
            if (isNoRow(line, row)) {
                lines.drop(1);
            } else if (row.isEmpty()) {
                throw Delimiter.unpairedQuotes(line);
            } else {
                test = toCase(row.get());
            }
        }
        warnings.flush();
        return test;
    }

    /** Whether it is a header, a title, a comment or a rule. Parsing a case is slow, so only a line that looks like one of those is tried. */
    private boolean isNoRow(Line line, Optional<Row> row) throws IOException {
        if (line.number() == table.header()) {
            if (Column.countIn(row.map(Row::names).orElse(List.of())) == 0
                    && reading.column().isEmpty()) {
                warnings.skip(line, "as the header");
            }
            return true;
        }
        boolean isAbove = line.number() < table.header();
        if (row.filter(cells -> cells.isBlankFrom(0)).isPresent()
                || (!isAbove && NAME_OF_CASES.matcher(line.text()).find() && followsNewHeader())) {
            return true;
        }
        boolean isComment = recogniser.isCommentInATable(line.text());
        boolean isTitle = isAbove || (count == 0 && table.header() == 0 && isTitle(line, row));
        if (!(isComment || isTitle || RULE.matcher(line.text()).matches())
                || (!isAbove
                        && row.filter(cells -> table.holdsACase(cells, recogniser))
                                .isPresent())) {
            return false;
        }
        // A comment is worth a warning only if it may be a case that was switched off.
        String text = Recogniser.withoutMarker(line.text());
        if (!isComment
                || (!text.isEmpty()
                        && (!recogniser.isProse(text) || row.map(Row::size).orElse(0) >= Math.max(2, table.width())))) {
            warnings.skip(line, isComment ? "as a comment" : isTitle ? "as a title" : "as a rule between rows");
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

    private TestCase toCase(Row row) throws IOException {
        long line = row.line().number();
        if (row.lastLine() > line) {
            checkSwallowsNoRow(row, table.holdsACase(row, recogniser));
        }
        lines.dropThrough(row.lastLine());
        Optional<Row> fitted = table.fitted(row, recogniser)
                .filter(cells -> cells.size() > table.columns().cases() || table.header() > 0);
        Row cells = fitted.orElse(row);
        // Where only spaces part the cells, a number may end as in "1.", and a lone cell is none.
        boolean isNumbered =
                !Delimiter.OF_CSV.contains(table.delimiter()) && table.columns().cases() > 0;
        String first =
                !isNumbered ? cells.at(0) : cells.size() > 1 ? cells.at(0).replaceFirst("(?<=.)[.):]$", "") : "";
        TestCase test = table.columns()
                .toCase(column -> column == 0 ? first : cells.at(column), line, reading.firstId() + count++);
        if (row.line().text().length() > LineQueue.LONGEST / 2) {
            return TestCase.unreadable(test.id(), line, "the row is too long; the limit is 2 MiB");
        } else if (fitted.isEmpty()) {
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
        boolean isCommented = row.lastLine() == line
                && bare.length() < test.text().length()
                && !recogniser.is(test.kind(), test.text());
        boolean isSpoiltState =
                table.header() == 0 && test.kind() == TestCase.Kind.SCRAMBLE && recogniser.resemblesAState(bare);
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
