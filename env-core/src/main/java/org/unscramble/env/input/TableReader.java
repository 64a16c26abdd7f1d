package org.unscramble.env.input;

import static org.unscramble.env.InvalidInputException.quote;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.input.TextLines.Line;

/** Reads the rows of a table, or of a list, which is a table with one column. */
final class TableReader implements TestSetReader {
    private static final Pattern LENGTH = Pattern.compile("\\+?[0-9]{1,6}([.,][0-9]*)?([eE][+-]?0?[0-3])?");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|[-?\u2013\u2014]|#?n/?a|nan|null|none|unknown");

    /** The most lines of one quoted cell. */
    private static final int MOST_LINES = 256;

    private final LineQueue lines;
    private final Recogniser recogniser;
    private final Warnings warnings;
    private final long firstId;
    private Columns columns;
    private long count;

    /** Looking ahead for a closing quote has judged the lines up to this one, so the next stray quote need not. */
    private long lastKnownNonRow;

    TableReader(LineQueue lines, Columns columns, Recogniser recogniser, Warnings warnings, long firstId) {
        this.firstId = firstId;
        this.lines = lines;
        this.columns = columns;
        this.recogniser = recogniser;
        this.warnings = warnings;
    }

    @Override
    public String layout() {
        return columns.toString();
    }

    @Override
    public @Nullable TestCase next() throws IOException {
        TestCase test = null;
        for (Line line; test == null && (line = lines.peek()) != null; ) {
            if (line.number() <= columns.header()) {
                lines.drop(1);
                if (line.number() < columns.header()) {
                    skipTitle(line);
                } else if (Columns.known(Columns.names(line, columns.delimiter()))
                        .isEmpty()) {
                    warnings.skip(line, "as the header");
                }
            } else {
                test = read(line);
            }
        }
        warnings.flush();
        return test;
    }

    /** Takes the lines of one row. Null if they are no case. */
    private @Nullable TestCase read(Line line) throws IOException {
        Delimiter.Cells cells = takeRow(line);
        if (line.tooLong()) {
            return unreadable(cells, line, "the row is too long; the limit is 64 KiB");
        }
        if (cells.areBlankFrom(0) || followsNewHeader(line, cells)) {
            return null;
        }
        boolean isComment = recogniser.isCommentInATable(line.text());
        boolean isTitle = count == 0 && columns.header() == 0 && isTitle(line, cells);
        if ((isComment || isTitle || recogniser.isRule(line.text())) && !columns.holdACase(cells, recogniser)) {
            if (isComment || isTitle) {
                skipTitle(line);
            } else if (line.text().matches("[-+=|: ]{3,}")) {
                warnings.skip(line, "as a rule between rows");
            } else {
                return toCase(line, cells);
            }
            return null;
        }
        return toCase(line, cells);
    }

    /** Words, or the number of the cases. */
    private boolean isTitle(Line line, Delimiter.Cells cells) {
        String text = columns.textIn(cells);
        return recogniser.isProse(text.isEmpty() || cells.size() != columns.width() ? line.text() : text)
                || line.text().matches("\\h*[0-9]{1,3}\\h*");
    }

    /** A comment is worth a warning only if it may be a case that was switched off. */
    private void skipTitle(Line line) {
        if (!recogniser.isCommentInATable(line.text())) {
            warnings.skip(line, "as a title");
            return;
        }
        String text = Recogniser.withoutMarker(line.text());
        if (!text.isEmpty()
                && (!recogniser.isProse(text)
                        || columns.delimiter().split(text).size() >= Math.max(2, columns.width()))) {
            warnings.skip(line, "as a comment");
        }
    }

    private TestCase toCase(Line line, Delimiter.Cells cells) {
        int width = columns.width();
        if (cells.size() < width && (columns.cases().size() > 1 || columns.delimiter() == Delimiter.LABEL)) {
            return unreadable(
                    cells,
                    line,
                    columns.delimiter() == Delimiter.LABEL
                            ? "the line has no number in front, unlike the others; put each case on one line, after its number"
                            : "the row has " + cells.size() + " cells, and the others " + width);
        }
        if (!cells.areBlankFrom(width)
                && (columns.header() > 0 || columns.state().size() != 1)) {
            return unreadable(
                    cells,
                    line,
                    "the row has " + cells.size() + " cells and the " + (columns.header() > 0 ? "header " : "others ")
                            + width + "; put quotes round a cell that holds the delimiter");
        }
        String text = columns.textIn(cells);
        if (text.indexOf('"') >= 0
                && !columns.holdACase(cells, recogniser)
                && (cells.openQuote()
                        || text.chars().filter(sign -> sign == '"').count() % 2 == 1)) {
            return unreadable(cells, line, "the row's quotes do not pair up");
        }
        String optimal = cells.at(columns.optimal());
        Integer length = wholeNumber(optimal);
        if (length == null && !NO_VALUE.matcher(optimal).matches()) {
            return unreadable(cells, line, "optimal is " + quote(optimal) + ", which is not a number of moves");
        }
        if (text.isEmpty()) {
            return unreadable(cells, line, "the row has no state and no scramble");
        }
        boolean isState = columns.kindIn(cells) == TestCase.Kind.STATE
                || (columns.header() == 0 && recogniser.resemblesAState(text));
        TestCase.Kind kind = isState ? TestCase.Kind.STATE : TestCase.Kind.SCRAMBLE;
        String bare = text.contains("\n") ? text : recogniser.withoutComment(text);
        boolean commented = bare.length() < text.length() && !recogniser.is(kind, text);
        return new TestCase(nextId(cells), line.number(), kind, commented ? bare : text, length);
    }

    /** Also as spreadsheets write one: 22.0, 22,0 or 2.2E+01. */
    private static @Nullable Integer wholeNumber(String cell) {
        double value = LENGTH.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
        return value == Math.rint(value) ? Integer.valueOf((int) value) : null;
    }

    private TestCase unreadable(Delimiter.Cells cells, Line line, String cause) {
        return new TestCase(nextId(cells), line.number(), TestCase.Kind.UNREADABLE, cause, null);
    }

    private String nextId(Delimiter.Cells cells) {
        long position = firstId + count++;
        String id = cells.size() > 1 || columns.header() > 0 ? cells.at(columns.id()) : "";
        return id.isEmpty()
                ? Long.toString(position)
                : Delimiter.OF_CSV.contains(columns.delimiter()) ? id : id.replaceFirst("(?<=.)[.):]$", "");
    }

    private Delimiter.Cells takeRow(Line first) throws IOException {
        Delimiter delimiter = columns.delimiter();
        boolean commentsCount = columns.header() > 0 || delimiter == Delimiter.NONE;
        Delimiter.Cells cells = delimiter.split(commentsCount ? first.text() : recogniser.withoutComment(first.text()));
        if (cells.size() < columns.width() && first.text().indexOf('"') >= 0) {
            Delimiter.Cells plain = delimiter.splitIgnoringQuotes(first.text());
            if (plain.size() == columns.width() && columns.holdACase(plain, recogniser)) {
                lines.drop(1);
                return plain;
            }
        }
        int length = cells.openQuote() && !recogniser.isCommentInATable(first.text()) ? linesOfQuotedRow(cells) : 1;
        if (length > 1) {
            List<Line> row = lines.peek(length);
            cells = delimiter.split(LineQueue.joined(row));
            if (!columns.textIn(cells).contains("\n") || !columns.holdACase(cells, recogniser)) {
                warnings.joined(first, row.get(length - 1));
            }
        }
        lines.drop(length);
        return cells;
    }

    /** 1 if the quote is a stray one: it never closes, or would swallow a line that is a row by itself. */
    private int linesOfQuotedRow(Delimiter.Cells firstAlone) throws IOException {
        boolean firstIsWhole = columns.width() > 1
                && firstAlone.size() >= columns.width()
                && columns.holdACase(firstAlone, recogniser);
        StringBuilder row = new StringBuilder(lines.peek(1).get(0).text());
        for (int length = 2; length <= MOST_LINES && lines.peek(length).size() == length; length++) {
            String next = lines.peek(length).get(length - 1).text();
            long number = lines.peek(length).get(length - 1).number();
            Delimiter.Cells alone = columns.delimiter().split(next);
            boolean isWrongRow =
                    firstIsWhole && alone.size() == columns.width() && !recogniser.isProse(columns.textIn(alone));
            if (isWrongRow || row.append('\n').append(next).length() > TextLines.MAX_LINE) {
                break;
            }
            boolean isRow = number > lastKnownNonRow
                    && (columns.holdACase(alone, recogniser)
                            || columns.holdACase(columns.delimiter().splitIgnoringQuotes(next), recogniser));
            lastKnownNonRow = isRow ? lastKnownNonRow : Math.max(lastKnownNonRow, number);
            Delimiter.Cells joined =
                    next.indexOf('"') < 0 ? firstAlone : columns.delimiter().split(row.toString());
            // The end of a note in the first column looks like a whole row too, but then the line before it does not.
            boolean endsANote =
                    firstAlone.size() == 1 && columns.cases().from() > 0 && joined.size() == columns.width();
            if (!joined.openQuote() && (!isRow || endsANote)) {
                return length;
            }
            if (isRow) {
                break;
            }
        }
        return 1;
    }

    /** Where several files were joined into one, each has its header, and perhaps its own order of columns. */
    private boolean followsNewHeader(Line line, Delimiter.Cells cells) {
        boolean named = cells.texts().stream()
                .anyMatch(cell -> cell.equalsIgnoreCase(Columns.STATE) || cell.equalsIgnoreCase(Columns.SCRAMBLE));
        if (!named || columns.holdACase(cells, recogniser)) {
            return false;
        }
        Columns next = columns.cases().size() > 1
                ? columns
                : Columns.named(line, columns.delimiter()).orElse(columns);
        if (!next.toString().equals(columns.toString())) {
            warnings.note("from line " + line.number() + " on, it is " + next);
        }
        columns = next;
        return true;
    }
}
