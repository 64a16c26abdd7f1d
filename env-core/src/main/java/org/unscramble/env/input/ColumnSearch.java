package org.unscramble.env.input;

import static org.unscramble.env.InvalidInputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.input.TextLines.Line;

/** Finds the cases of a file whose header does not name them, as the column that is well formed in the most rows. */
final class ColumnSearch {
    /** So many rows are tried, half from each end of the sample, since a long preface may fill its start. */
    private static final int ROWS_TRIED = 40;

    private static final int MOST_COLUMNS = 128;

    /** A longer line is only tried whole. */
    private static final int LONGEST_ROW = 4096;

    /** Of the cells beside a board that has a cell for each tile. With more, it could be part of a larger board. */
    private static final int MOST_BEFORE = 3;

    private static final int MOST_AFTER = 4;

    private static final Pattern NAME_OF_A_START = Pattern.compile(".*(start|initial|scrambl).*");
    private static final Pattern NAME_OF_AN_ANSWER = Pattern.compile(".*(solution|solved|goal|target).*|moves");

    /** {@code rows} are those of the sample in which these columns hold a case. */
    private record Fit(Columns columns, List<Line> rows) {}

    private final List<Line> sample;
    private final List<Line> tried;
    private final Recogniser recogniser;

    ColumnSearch(List<Line> sample, Recogniser recogniser) {
        this.sample = sample;
        this.recogniser = recogniser;
        List<Line> rows = sample.stream()
                .filter(line -> !recogniser.isCommentInATable(line.text())
                        || line.text().matches("#[0-9]+\\W.*"))
                .toList();
        this.tried = IntStream.range(0, rows.size())
                .filter(row -> row < ROWS_TRIED / 2 || row >= rows.size() - ROWS_TRIED / 2)
                .mapToObj(rows::get)
                .toList();
    }

    /** Of equal fits, states go before scrambles, and an earlier delimiter before a later one. */
    Optional<Columns> among(List<Delimiter> delimiters) throws IOException {
        List<Fit> best = List.of();
        for (TestCase.Kind kind : List.of(TestCase.Kind.STATE, TestCase.Kind.SCRAMBLE)) {
            for (Delimiter delimiter : delimiters) {
                boolean settled = kind == TestCase.Kind.STATE && rowsOf(best) == tried.size();
                List<Fit> fits = settled ? List.of() : bestFits(delimiter, kind);
                if (rowsOf(fits) > rowsOf(best)
                        || (rowsOf(fits) == rowsOf(best) && partsIdsFromScrambles(fits, best))) {
                    best = fits;
                }
            }
            if (2 * rowsOf(best) > tried.size()) {
                break;
            }
        }
        return best.isEmpty() ? Optional.empty() : Optional.of(theOneOf(best));
    }

    private static int rowsOf(List<Fit> fits) {
        return fits.isEmpty() ? 0 : fits.get(0).rows().size();
    }

    /** Ids such as E1 and S2 are moves too, so that their whole lines would pass for scrambles. */
    private static boolean partsIdsFromScrambles(List<Fit> fits, List<Fit> rivals) {
        if (fits.isEmpty()
                || rivals.get(0).columns().delimiter() != Delimiter.NONE
                || rivals.get(0).columns().state().size() > 0) {
            return false;
        }
        Delimiter delimiter = fits.get(0).columns().delimiter();
        return delimiter == Delimiter.TAB
                || (delimiter == Delimiter.COMMA
                        && fits.get(0).rows().stream()
                                .allMatch(row -> row.text().matches("\\p{L}[0-9]+,[^,]*")));
    }

    /** Those spans that hold a case in the most rows. */
    private List<Fit> bestFits(Delimiter delimiter, TestCase.Kind kind) {
        Map<Line, Delimiter.Cells> rows = new LinkedHashMap<>();
        tried.stream()
                .filter(row -> delimiter == Delimiter.NONE || row.text().length() <= LONGEST_ROW)
                .forEach(row -> rows.put(row, delimiter.split(recogniser.withoutComment(row.text()))));
        int width = delimiter == Delimiter.NONE ? 1 : usualWidth(rows.values());
        List<Fit> fits = spans(delimiter, kind, width).stream()
                .map(span -> Columns.unnamed(delimiter, width, kind, span))
                .map(columns -> new Fit(
                        columns,
                        rows.entrySet().stream()
                                .filter(row -> (width == 1 || row.getValue().size() > 1)
                                        && columns.holdACase(row.getValue(), recogniser))
                                .map(Map.Entry::getKey)
                                .toList()))
                .filter(fit ->
                        !fit.rows().isEmpty() && (kind == TestCase.Kind.STATE ? holdsStates(fit) : holdsScrambles(fit)))
                .toList();
        int most = fits.stream().mapToInt(fit -> fit.rows().size()).max().orElse(0);
        List<Fit> best = fits.stream().filter(fit -> fit.rows().size() == most).toList();
        // A span may also take in neighbours that are empty.
        int narrowest = best.stream()
                .mapToInt(fit -> fit.columns().cases().size())
                .min()
                .orElse(0);
        return best.stream()
                .filter(fit -> fit.columns().cases().size() == narrowest)
                .toList();
    }

    /** Of the rows that have several cells; the greater of two that are as usual. */
    private static int usualWidth(Collection<Delimiter.Cells> rows) {
        return rows.stream()
                .filter(cells -> cells.size() > 1 && cells.size() <= MOST_COLUMNS)
                .collect(Collectors.groupingBy(Delimiter.Cells::size, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static List<Columns.Span> spans(Delimiter delimiter, TestCase.Kind kind, int width) {
        List<Columns.Span> spans = new ArrayList<>();
        if (kind == TestCase.Kind.SCRAMBLE && delimiter == Delimiter.SPACE) {
            return spans;
        }
        for (int column = delimiter == Delimiter.LABEL ? 1 : 0; column < width; column++) {
            spans.add(Columns.Span.of(column));
        }
        for (int from = 0; from <= MOST_BEFORE && kind == TestCase.Kind.STATE; from++) {
            for (int to = Math.max(from + 3, width - MOST_AFTER); to <= width; to++) {
                spans.add(new Columns.Span(from, to));
            }
        }
        return spans;
    }

    /** Where the delimiter may also stand inside a state, a board with a number too many must not pass for a row. */
    private boolean holdsStates(Fit fit) {
        Columns columns = fit.columns();
        if (columns.state().size() == 1
                && columns.delimiter() != Delimiter.LABEL
                && columns.delimiter() != Delimiter.SPACE) {
            return true;
        }
        long rows = tried.stream()
                .filter(row -> !recogniser.isProse(row.text()) || fit.rows().contains(row))
                .count();
        Delimiter.Cells first = columns.delimiter().split(fit.rows().get(0).text());
        boolean onlyNumbers = fit.rows().get(0).text().matches("[0-9,;|\\h]*")
                && columns.textIn(first).contains(" ");
        return 2L * fit.rows().size() > rows && (fit.rows().size() > 1 || !onlyNumbers);
    }

    /** Commas and gaps also stand between moves, so a column of single moves, or the start of a scramble, is none. */
    private boolean holdsScrambles(Fit fit) {
        Columns columns = fit.columns();
        List<Delimiter.Cells> rows = fit.rows().stream()
                .map(row -> columns.delimiter().split(recogniser.withoutComment(row.text())))
                .toList();
        List<String> texts = rows.stream().map(columns::textIn).toList();
        if (texts.stream().noneMatch(recogniser::isClearlyAScramble)
                && !texts.stream().allMatch(recogniser::isSpacedLikeAScramble)) {
            return false;
        }
        if (columns.delimiter() == Delimiter.NONE || columns.delimiter() == Delimiter.LABEL) {
            return true;
        }
        boolean mayGoOn = (columns.delimiter() == Delimiter.COMMA || columns.delimiter() == Delimiter.WIDE_GAP)
                && rows.stream().anyMatch(cells -> {
                    String next = cells.at(columns.scramble().to());
                    return columns.id() == Columns.ABSENT ? next.matches("\\p{L}.*") : recogniser.isScramble(next);
                })
                && headerAbove(fit).isEmpty();
        return !mayGoOn && texts.stream().anyMatch(text -> text.length() > "Rw2".length());
    }

    /** Names decide between columns that fit alike, and otherwise the user must. */
    private Columns theOneOf(List<Fit> fits) throws IOException {
        List<Fit> starts = fits.stream()
                .filter(fit -> NAME_OF_A_START.matcher(nameOf(fit)).matches())
                .toList();
        List<Fit> left = starts.size() == 1
                ? starts
                : fits.stream()
                        .filter(fit -> !NAME_OF_AN_ANSWER.matcher(nameOf(fit)).matches())
                        .toList();
        if (left.size() == 1) {
            return headerAbove(left.get(0))
                    .map(left.get(0).columns()::under)
                    .orElse(left.get(0).columns());
        }
        Columns first = fits.get(0).columns();
        String name = first.state().size() > 0 ? Columns.STATE : Columns.SCRAMBLE;
        throw new IOException((fits.size() == 1
                        ? first.cases() + ", " + quote(nameOf(fits.get(0))) + ", may hold answers and not " + name + "s"
                        : "both " + first.cases() + " and "
                                + fits.get(1).columns().cases() + " could be the " + name)
                + "; put each " + name + " in one column, and name that " + name + " in a header");
    }

    private String nameOf(Fit fit) {
        Columns columns = fit.columns();
        return headerAbove(fit)
                .map(line -> Columns.names(line, columns.delimiter())
                        .get(columns.cases().from()))
                .orElse("");
    }

    /** Of the lines above the first good row that have a word for each column, the nearest with the most known names. */
    private Optional<Line> headerAbove(Fit fit) {
        Columns columns = fit.columns();
        return sample.stream()
                .takeWhile(line -> line.number() < fit.rows().get(0).number())
                .filter(line ->
                        columns.width() > 1 && columns.delimiter() != Delimiter.LABEL && namesEachColumn(line, columns))
                .max(Comparator.<Line, Boolean>comparing(line -> !recogniser.isCommentInATable(line.text()))
                        .thenComparing(line -> Columns.known(Columns.names(line, columns.delimiter()))
                                .size())
                        .thenComparing(Line::number));
    }

    private boolean namesEachColumn(Line line, Columns columns) {
        List<String> names = Columns.names(line, columns.delimiter());
        boolean fitsWidth = names.size() == columns.width()
                || names.size() == columns.width() - columns.cases().size() + 1;
        String name = fitsWidth ? names.get(columns.cases().from()) : "";
        return recogniser.isProse(name) || name.matches("\\p{L}{1,8}[0-9_]{0,3}");
    }
}
