package org.unscramble.env.input;

import static org.unscramble.env.InvalidInputException.quote;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.TestCase.Kind;
import org.unscramble.env.input.TextLines.Line;

/** Reads a table with a header, or one state to a line, or one state on several lines. */
public final class TestSetReader {
    /** How far down a header may be, and how many lines a quoted cell may span. */
    private static final int LOOKAHEAD = 32;

    private static final Pattern LENGTH = Pattern.compile("\\+?[0-9]{1,6}([.,][0-9]*)?([eE][+-]?0?[0-3])?");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|[-?\u2013\u2014]|#?n/?a|nan|null|none|unknown");

    private final Puzzle puzzle;
    private final TextLines lines;
    private final List<Line> ahead = new ArrayList<>();
    private final Header header;
    private long count;

    /** Throws an {@link IOException} whose message is the cause if the file as a whole is no test set. */
    public TestSetReader(InputStream in, Puzzle puzzle) throws IOException {
        this.puzzle = puzzle;
        this.lines = new TextLines(in);
        readAhead(LOOKAHEAD);
        this.header = takeHeader(ahead, puzzle);
        if (header.equals(Header.NONE) && isOneStateOnSeveralLines()) {
            Line whole = new Line(ahead.get(0).number(), joined(ahead.size()), false);
            ahead.clear();
            ahead.add(whole);
        }
    }

    /** The next case, or null at the end. One without an id gets its position, counted from 0. */
    public @Nullable TestCase next() throws IOException {
        while (readAhead(1)) {
            Line first = ahead.get(0);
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
        if (ahead.get(0).text().indexOf('"') < 0) {
            return header.split(ahead.remove(0).text());
        }
        for (int length = 1; length <= LOOKAHEAD && readAhead(length); length++) {
            Optional<List<String>> cells = header.split(joined(length));
            if (cells.isPresent()) {
                ahead.subList(0, length).clear();
                return cells;
            }
        }
        ahead.remove(0);
        return Optional.empty();
    }

    /** Returns whether that many lines are there. */
    private boolean readAhead(int wanted) throws IOException {
        while (ahead.size() < wanted) {
            Line line = lines.next();
            if (line == null) {
                return false;
            }
            if (!line.text().isBlank()) {
                ahead.add(line);
            }
        }
        return true;
    }

    private String joined(int length) {
        return ahead.stream().limit(length).map(Line::text).collect(Collectors.joining("\n"));
    }

    /** As where several files were joined into one. */
    private boolean repeatsHeader(List<String> cells) {
        return header.cell(cells, Header.STATE).equalsIgnoreCase(Header.STATE)
                || header.cell(cells, Header.SCRAMBLE).equalsIgnoreCase(Header.SCRAMBLE);
    }

    /** Judged by size alone, so that a slip in such a state gets its own message and not one for each line. */
    private boolean isOneStateOnSeveralLines() {
        long inOneState = symbols(puzzle.notation().formatState(puzzle.goal()));
        return ahead.size() > 2
                && ahead.size() < LOOKAHEAD
                && symbols(joined(ahead.size())) < inOneState * 3 / 2
                && ahead.stream().noneMatch(line -> isState(line, puzzle));
    }

    /** Removes the header and the title above it. */
    private static Header takeHeader(List<Line> start, Puzzle puzzle) throws IOException {
        int headerLine = -1;
        Header best = new Header(Header.NONE.delimiter(), List.of());
        for (int i = 0; i < start.size() && !isState(start.get(i), puzzle); i++) {
            Header candidate = Header.of(start.get(i).text());
            if (candidate.knownColumns() > best.knownColumns()) {
                best = candidate;
                headerLine = i;
            }
        }
        if (headerLine < 0) {
            return Header.NONE;
        }
        String place = "its header, on line " + start.get(headerLine).number();
        if (!best.columns().contains(Header.STATE) && !best.columns().contains(Header.SCRAMBLE)) {
            throw new IOException(place + ", has no column named state or scramble");
        }
        if (best.repeatsAKnownColumn()) {
            throw new IOException(place + ", names a column twice");
        }
        start.subList(0, headerLine + 1).clear();
        return best;
    }

    private static boolean isState(Line line, Puzzle puzzle) {
        try {
            puzzle.notation().parseState(line.text());
            return true;
        } catch (UnsolvableException e) {
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private static long symbols(String text) {
        return text.chars().filter(Character::isLetterOrDigit).count();
    }

    private static boolean isBlank(List<String> cells) {
        return cells.stream().allMatch(String::isEmpty);
    }
}
