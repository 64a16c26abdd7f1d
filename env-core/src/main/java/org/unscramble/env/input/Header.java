package org.unscramble.env.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.unscramble.env.Notation;
import org.unscramble.env.input.TextLines.Line;

/** A test set's delimiter and its columns' names, in lower case. */
record Header(char delimiter, List<String> columns) {
    static final String ID = "id";
    static final String STATE = "state";
    static final String SCRAMBLE = "scramble";
    static final String OPTIMAL = "optimal";

    /** For files with one state to a line: a delimiter that text does not contain. */
    static final Header NONE = new Header('\0', List.of(STATE));

    private static final List<String> KNOWN = List.of(ID, STATE, SCRAMBLE, OPTIMAL);

    /** A line read as a header, with the delimiter that gives the most known names; a single column has none. */
    static Header of(String line) {
        return Stream.of(NONE.delimiter, '\t', ',', ';', '|')
                .map(delimiter -> new Header(
                        delimiter,
                        split(line, delimiter).orElse(List.of()).stream()
                                .map(name -> name.replaceFirst("^#\\s*", "").toLowerCase(Locale.ROOT))
                                .toList()))
                .max(Comparator.comparingLong(Header::knownColumns))
                .orElseThrow();
    }

    /** Removes the header and the title above it, if there is one. */
    static Header take(LineQueue lines, Notation notation) throws IOException {
        List<Line> start = lines.peek(LineQueue.LOOKAHEAD);
        int headerLine = -1;
        Header best = new Header(NONE.delimiter, List.of());
        for (int i = 0; i < start.size() && !notation.isState(start.get(i).text()); i++) {
            Header candidate = of(start.get(i).text());
            if (candidate.knownColumns() > best.knownColumns()) {
                best = candidate;
                headerLine = i;
            }
        }
        if (headerLine < 0) {
            return NONE;
        }
        String place = "its header, on line " + start.get(headerLine).number();
        if (!best.columns.contains(STATE) && !best.columns.contains(SCRAMBLE)) {
            throw new IOException(place + ", has no column named state or scramble");
        }
        if (best.repeatsAKnownColumn()) {
            throw new IOException(place + ", names a column twice");
        }
        lines.drop(headerLine + 1);
        return best;
    }

    private long knownColumns() {
        return columns.stream().filter(KNOWN::contains).count();
    }

    private boolean repeatsAKnownColumn() {
        return columns.stream().filter(KNOWN::contains).distinct().count() < knownColumns();
    }

    /** A row's cells, trimmed; empty if its quotes do not pair up. */
    Optional<List<String>> split(String row) {
        return split(row, delimiter);
    }

    /** Empty if the file has no such column, or the row ends before it. */
    String cell(List<String> cells, String column) {
        int index = columns.indexOf(column);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    private static Optional<List<String>> split(String row, char delimiter) {
        if (row.indexOf('"') < 0) {
            String separator = delimiter == '|' ? "\\|" : String.valueOf(delimiter);
            return Optional.of(trimmed(Stream.of(row.split(separator, -1))));
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .build();
        try (CSVParser parser = CSVParser.parse(row, format)) {
            List<CSVRecord> records = parser.getRecords();
            return records.size() == 1 ? Optional.of(trimmed(records.get(0).stream())) : Optional.empty();
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** Spaces before the first of several rows are part of a level. */
    private static List<String> trimmed(Stream<String> cells) {
        return cells.map(cell -> cell.replace('\u00a0', ' '))
                .map(cell -> cell.contains("\n") || cell.contains("#|") ? cell.stripTrailing() : cell.strip())
                .toList();
    }
}
