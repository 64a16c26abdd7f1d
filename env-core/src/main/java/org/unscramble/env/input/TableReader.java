package org.unscramble.env.input;

import static org.unscramble.env.InvalidInputException.quote;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.input.TestCase.Kind;
import org.unscramble.env.input.TextLines.Line;

/** Reads rows under a header, or one state to a line. */
final class TableReader implements TestSetReader {
    private static final Pattern LENGTH = Pattern.compile("\\+?[0-9]{1,6}([.,][0-9]*)?([eE][+-]?0?[0-3])?");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|[-?\u2013\u2014]|#?n/?a|nan|null|none|unknown");

    private final LineQueue lines;
    private final Header header;
    private long count;

    TableReader(LineQueue lines, Header header) {
        this.lines = lines;
        this.header = header;
    }

    @Override
    public @Nullable TestCase next() throws IOException {
        for (Line first; (first = lines.peek()) != null; ) {
            Optional<List<String>> cells = takeRow();
            if (first.tooLong()) {
                return unreadable(
                        header.cell(cells.orElse(List.of()), Header.ID),
                        first,
                        "the row is too long; the limit is 64 KiB");
            }
            if (cells.isEmpty()) {
                return unreadable("", first, "the row's quotes do not pair up");
            }
            if (!isBlank(cells.get()) && !repeatsHeader(cells.get())) {
                return toCase(first, cells.get());
            }
        }
        return null;
    }

    private TestCase toCase(Line line, List<String> cells) {
        String id = header.cell(cells, Header.ID);
        int columns = header.columns().size();
        if (cells.size() > columns && !isBlank(cells.subList(columns, cells.size()))) {
            return unreadable(
                    id,
                    line,
                    "the row has " + cells.size() + " cells and the header " + columns
                            + "; put quotes round a cell that holds the delimiter");
        }
        String optimal = header.cell(cells, Header.OPTIMAL);
        Integer length = wholeNumber(optimal);
        if (length == null && !NO_VALUE.matcher(optimal).matches()) {
            return unreadable(id, line, "optimal is " + quote(optimal) + ", which is not a number of moves");
        }
        String state = header.cell(cells, Header.STATE);
        String scramble = header.cell(cells, Header.SCRAMBLE);
        if (state.isEmpty() && scramble.isEmpty()) {
            return unreadable(id, line, "the row has no state and no scramble");
        }
        return new TestCase(
                nextId(id),
                line.number(),
                state.isEmpty() ? Kind.SCRAMBLE : Kind.STATE,
                state.isEmpty() ? scramble : state,
                length);
    }

    /** Also as spreadsheets write one: 22.0, 22,0 or 2.2E+01. */
    private static @Nullable Integer wholeNumber(String cell) {
        double value = LENGTH.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
        return value == Math.rint(value) ? Integer.valueOf((int) value) : null;
    }

    private TestCase unreadable(String id, Line line, String cause) {
        return new TestCase(nextId(id), line.number(), Kind.UNREADABLE, cause, null);
    }

    private String nextId(String id) {
        long position = count++;
        return id.isEmpty() ? Long.toString(position) : id;
    }

    /** Takes the lines of one row. A quote that never closes costs only the line that it is on. */
    private Optional<List<String>> takeRow() throws IOException {
        for (int length = 1; length <= LineQueue.LOOKAHEAD && lines.peek(length).size() == length; length++) {
            String row = LineQueue.joined(lines.peek(length));
            if (row.length() > TextLines.MAX_LINE) {
                break;
            }
            Optional<List<String>> cells = header.split(row);
            if (cells.isPresent()) {
                lines.drop(length);
                return cells;
            }
        }
        lines.drop(1);
        return Optional.empty();
    }

    /** As where several files were joined into one. */
    private boolean repeatsHeader(List<String> cells) {
        return header.cell(cells, Header.STATE).equalsIgnoreCase(Header.STATE)
                || header.cell(cells, Header.SCRAMBLE).equalsIgnoreCase(Header.SCRAMBLE);
    }

    private static boolean isBlank(List<String> cells) {
        return cells.stream().allMatch(String::isEmpty);
    }
}
