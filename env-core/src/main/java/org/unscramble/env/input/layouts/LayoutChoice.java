package org.unscramble.env.input.layouts;

import static org.unscramble.env.InvalidInputException.quote;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Notation;
import org.unscramble.env.input.Recogniser;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.input.TestSetReader;
import org.unscramble.env.input.drawings.Boards;
import org.unscramble.env.input.drawings.Drawings;
import org.unscramble.env.input.drawings.DrawingsReader;
import org.unscramble.env.input.drawings.Pack;
import org.unscramble.env.input.drawings.SlcReader;
import org.unscramble.env.input.tables.Column;
import org.unscramble.env.input.tables.ColumnSearch;
import org.unscramble.env.input.tables.Columns;
import org.unscramble.env.input.tables.Delimiter;
import org.unscramble.env.input.tables.Reading;
import org.unscramble.env.input.tables.Table;
import org.unscramble.env.input.tables.TableReader;
import org.unscramble.env.input.text.Line;
import org.unscramble.env.input.text.LineQueue;
import org.unscramble.env.input.text.Warnings;

/** Decides once, from a sample of a file's lines, which reader it needs. */
public final class LayoutChoice {
    private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|!|[A-Za-z]+[ >])");
    private static final Pattern JSON = Pattern.compile("\\s*\\[?\\s*\\{\\s*\"[^\"]*\"\\s*:");

    private final LineQueue lines;
    private final List<Line> sample;
    private final Reading reading;
    private final Recogniser recogniser;

    private LayoutChoice(LineQueue lines, Reading reading) throws IOException {
        this.lines = lines;
        this.sample = List.copyOf(lines.peek(LineQueue.SAMPLE));
        this.reading = reading;
        this.recogniser = new Recogniser(reading.puzzle());
    }

    /** Throws an exception that names the cause and the remedy, if no reader fits. */
    public static TestSetReader open(InputStream in, Reading reading) throws IOException {
        return new LayoutChoice(LineQueue.open(in, LineQueue.LONGEST), reading).reader();
    }

    private TestSetReader reader() throws IOException {
        String start = LineQueue.joined(sample);
        Optional<Pack> pack = new StateTexts(reading.puzzle()).pack(recogniser);
        boolean isXml = XML.matcher(start).lookingAt();
        if (isXml && pack.isPresent()) {
            return new SlcReader(lines.rest(String::stripLeading), new Warnings(reading.warnings()), reading.firstId());
        }
        Optional<Notation.OwnFiles> own = reading.puzzle().notation().ownFiles().filter(format -> format.starts(start));
        if (own.isPresent()) {
            return ofOwnFormat(own.get());
        }
        if ((isXml || JSON.matcher(start).lookingAt())
                && !recogniser.isState(sample.get(0).text())) {
            throw new IOException("it seems to be " + (isXml ? "XML or HTML" : "JSON")
                    + "; save its states as CSV, or one to a line");
        }
        Optional<Table> named = header();
        // One word, such as State, may as well be the title of a drawing.
        if (named.filter(table -> table.width() > 1 || holdsACase(table, sample))
                .isPresent()) {
            return table(named.get());
        }
        if (reading.column().isPresent() && !sample.isEmpty()) {
            return table(columns(reading.columnNumber().isPresent() ? List.of(Delimiter.values()) : List.of())
                    .orElseThrow(() -> new IOException(
                            "it has no column " + quote(reading.column().get()) + " with states or scrambles")));
        }
        Boards boards = new Boards(recogniser);
        if (pack.isEmpty() && boards.fit(sample)) {
            return drawings(boards);
        }
        Optional<Table> found = pack.isEmpty()
                ? columns(List.of(Delimiter.values()))
                : columns(List.of(Delimiter.TAB, Delimiter.COMMA, Delimiter.SEMICOLON))
                        .filter(table -> table.header() > 0 || table.columns().has(Column.ID));
        if (found.isPresent() || pack.isPresent()) {
            return found.isPresent() ? table(found.get()) : drawings(pack.get());
        }
        // Nothing is well formed, and each row's message will say why.
        if (named.isPresent()) {
            return table(named.get());
        }
        refuseHeaderWithoutCases();
        return boards.mayFit(sample)
                ? drawings(boards)
                : table(new Table(
                        Delimiter.NONE, 1, 0, new Columns(List.of(""), Map.of(Column.STATE, 0), false, reading)));
    }

    /** The last before the first case, since a title or a comment above it may use the same words. */
    private Optional<Table> header() throws IOException {
        Optional<Table> last = Optional.empty();
        for (int at = 0; at < sample.size(); at++) {
            List<Line> rest = sample.subList(at, sample.size());
            if (last.map(table -> table.delimiter()
                            .firstOf(rest)
                            .filter(row -> table.holdsACase(row, recogniser))
                            .isPresent())
                    .orElseGet(() -> recogniser.isState(rest.get(0).text()))) {
                break;
            }
            Optional<Table> next = Table.under(rest, recogniser, reading);
            last = next.isPresent()
                            && next.get().width() >= last.map(Table::width).orElse(0)
                    ? next
                    : last;
        }
        return last;
    }

    private boolean holdsACase(Table table, List<Line> some) {
        return table.delimiter().rowsOf(some).stream().anyMatch(row -> table.holdsACase(row, recogniser));
    }

    private Optional<Table> columns(List<Delimiter> delimiters) throws IOException {
        return new ColumnSearch(sample, recogniser, reading).among(delimiters);
    }

    private void refuseHeaderWithoutCases() throws IOException {
        if (!sample.isEmpty()
                && Delimiter.OF_CSV.stream()
                        .flatMap(delimiter -> delimiter.firstOf(sample.subList(0, 1)).stream())
                        .anyMatch(row -> row.size() > 1 && Column.countIn(row.names()) > 0)) {
            throw new IOException("its header, on line " + sample.get(0).number()
                    + ", has no column named state or scramble, and no column holds states of "
                    + reading.puzzle().name());
        }
    }

    /** Such a file is read whole. */
    private TestSetReader ofOwnFormat(Notation.OwnFiles format) throws IOException {
        StringWriter text = new StringWriter()
                .append("\n".repeat(Math.toIntExact(sample.get(0).number() - 1)));
        lines.rest(UnaryOperator.identity()).transferTo(text);
        List<Notation.OwnFiles.Entry> entries = format.entriesOf(text.toString());
        return new TestSetReader() {
            private int count;

            @Override
            public String layout() {
                return "patterns in the format of the puzzle's definition";
            }

            @Override
            public @Nullable TestCase next() {
                if (count == entries.size()) {
                    return null;
                }
                Notation.OwnFiles.Entry entry = entries.get(count++);
                return new TestCase(
                        entry.name().isEmpty() ? Long.toString(reading.firstId() + count - 1) : entry.name(),
                        entry.line(),
                        entry.isScramble() ? TestCase.Kind.SCRAMBLE : TestCase.Kind.STATE,
                        entry.text(),
                        null);
            }
        };
    }

    private TestSetReader drawings(Drawings drawings) throws IOException {
        return new DrawingsReader(lines, drawings, new Warnings(reading.warnings()), reading.firstId());
    }

    private TestSetReader table(Table table) {
        return new TableReader(lines, table, recogniser, reading);
    }
}
