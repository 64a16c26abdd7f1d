package org.unscramble.env.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.input.TextLines.Line;

/** Decides once, from a sample of a file's lines, which reader it needs. */
final class LayoutChoice {
    private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|!|[A-Za-z]+[ >])");
    private static final Pattern JSON = Pattern.compile("\\s*\\[?\\s*\\{\\s*\"[^\"]*\"\\s*:");

    private final LineQueue lines;
    private final List<Line> sample;
    private final Puzzle puzzle;
    private final Recogniser recogniser;
    private final Warnings warnings;
    private final long firstId;

    LayoutChoice(LineQueue lines, Puzzle puzzle, Warnings warnings, long firstId) throws IOException {
        this.firstId = firstId;
        this.lines = lines;
        this.sample = List.copyOf(lines.peek(LineQueue.SAMPLE));
        this.puzzle = puzzle;
        this.recogniser = new Recogniser(puzzle);
        this.warnings = warnings;
    }

    TestSetReader reader() throws IOException {
        String start = LineQueue.joined(sample.subList(0, Math.min(3, sample.size())));
        boolean isXml = XML.matcher(start).lookingAt();
        Optional<Pack> pack = new StateTexts(puzzle).pack(recogniser);
        if (isXml && pack.isPresent()) {
            return new SlcReader(lines.rest(), warnings, firstId);
        }
        if ((isXml || JSON.matcher(start).lookingAt())
                && !recogniser.isState(sample.get(0).text())) {
            throw new IOException("it seems to be " + (isXml ? "XML or HTML" : "JSON")
                    + "; save its states as CSV, or one to a line");
        }
        Optional<HeaderSearch.Candidate> header = HeaderSearch.in(sample, recogniser);
        if (header.isPresent() && header.get().fitsARow()) {
            return table(header.get().checked());
        }
        Optional<TestSetReader> byContent = pack.isPresent() ? ofLevels(pack.get(), header.isPresent()) : ofStates();
        if (byContent.isPresent()) {
            return byContent.get();
        }
        // Nothing is well formed, and each row's message will say why.
        if (header.isPresent()) {
            return table(header.get().checked());
        }
        refuseHeaderWithoutCases();
        Boards boards = new Boards(recogniser);
        return boards.mayFit(sample)
                ? new DrawingsReader(lines, boards, warnings, firstId)
                : table(Columns.unnamed(Delimiter.NONE, 1, TestCase.Kind.STATE, Columns.Span.of(0)));
    }

    private Optional<TestSetReader> ofStates() throws IOException {
        Boards boards = new Boards(recogniser);
        if (boards.fit(sample)) {
            return Optional.of(new DrawingsReader(lines, boards, warnings, firstId));
        }
        return columns(List.of(Delimiter.values())).map(this::table);
    }

    private Optional<TestSetReader> ofLevels(Pack pack, boolean hasHeader) throws IOException {
        Optional<Columns> columns = columns(List.of(Delimiter.TAB, Delimiter.COMMA, Delimiter.SEMICOLON))
                .filter(found -> found.header() > 0 || found.id() != Columns.ABSENT);
        if (columns.isPresent()) {
            return Optional.of(table(columns.get()));
        }
        boolean hasRows = sample.stream()
                .anyMatch(line -> pack.continues(line) && !line.text().contains("|"));
        return hasHeader && !hasRows
                ? Optional.empty()
                : Optional.of(new DrawingsReader(lines, pack, warnings, firstId));
    }

    /** Cases in quotes on several lines are found only once those lines are joined. */
    private Optional<Columns> columns(List<Delimiter> delimiters) throws IOException {
        Optional<Columns> found = new ColumnSearch(sample, recogniser).among(delimiters);
        List<Line> rows = new ArrayList<>();
        boolean open = false;
        for (Line line : found.isEmpty() ? sample : List.<Line>of()) {
            Line start = open ? rows.remove(rows.size() - 1) : null;
            rows.add(start == null ? line : new Line(start.number(), start.text() + "\n" + line.text(), false));
            open = (open ^ line.text().chars().filter(sign -> sign == '"').count() % 2 == 1)
                    && rows.get(rows.size() - 1).text().length() < Notation.MAX_TEXT;
        }
        return found.isPresent() || rows.size() == sample.size()
                ? found
                : new ColumnSearch(rows, recogniser).among(delimiters);
    }

    private void refuseHeaderWithoutCases() throws IOException {
        for (Line line : sample.subList(0, Math.min(1, sample.size()))) {
            if (Delimiter.OF_CSV.stream()
                    .map(delimiter -> Columns.names(line, delimiter))
                    .anyMatch(names -> names.size() > 1 && !Columns.known(names).isEmpty())) {
                throw new IOException("its header, on line " + line.number()
                        + ", has no column named state or scramble, and no column holds states of " + puzzle.name());
            }
        }
    }

    private TestSetReader table(Columns columns) {
        return new TableReader(lines, columns, recogniser, warnings, firstId);
    }
}
