package org.unscramble.env.input;

import static org.unscramble.env.InvalidInputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the cases of a file whose header does not name them, as the column that is well formed in the most rows. */
record ColumnSearch(List<Line> sample, Recogniser recogniser, Reading reading) {
    /** So many rows are tried, half from each end of the sample, since a long preface may fill its start. */
    private static final int ROWS_TRIED = 40;

    private static final int MOST_COLUMNS = 512;

    /** Of the cells beside a board that has a cell for each tile. With more, it could be part of a larger board. */
    private static final int MOST_BESIDE = 4;

    private static final Pattern NAME_OF_AN_ANSWER = Pattern.compile(".*(solution|goal).*|moves|path");

    /** The cells from {@code first} on, {@code count} of them, hold a case in these {@code rows}. */
    private record Fit(Delimiter delimiter, int width, int first, int count, TestCase.Kind kind, List<Row> rows) {
        String textIn(Row row) {
            return row.merged(first, count).at(first);
        }

        String place() {
            return count == 1 ? "column " + (first + 1) : "columns " + (first + 1) + " to " + (first + count);
        }
    }

    /** Of equal fits, states go before scrambles, one cell before several, and an earlier delimiter before a later one. */
    Optional<Table> among(List<Delimiter> delimiters) throws IOException {
        Map<Delimiter, List<Row>> rows = new EnumMap<>(Delimiter.class);
        delimiters.forEach(delimiter -> rows.put(delimiter, tried(delimiter)));
        List<Fit> best = List.of();
        for (TestCase.Kind kind : List.of(TestCase.Kind.STATE, TestCase.Kind.SCRAMBLE)) {
            for (boolean spans : kind == TestCase.Kind.STATE ? List.of(false, true) : List.of(false)) {
                for (Map.Entry<Delimiter, List<Row>> cut : rows.entrySet()) {
                    List<Fit> fits = bestFits(cut.getKey(), cut.getValue(), kind, spans);
                    best = rowsOf(fits) > rowsOf(best)
                            ? fits
                            : rowsOf(fits) == rowsOf(best) ? ofEqual(best, fits) : best;
                }
                if (!best.isEmpty() && isMostOf(best.get(0), Objects.requireNonNull(rows.get(best.get(0).delimiter)))) {
                    return Optional.of(theOneOf(best));
                }
            }
        }
        return best.isEmpty() ? Optional.empty() : Optional.of(theOneOf(best));
    }

    private List<Row> tried(Delimiter delimiter) {
        List<Row> rows = delimiter.rowsOf(sample).stream()
                .filter(row -> !recogniser.isCommentInATable(row.line().text())
                        || row.at(0).matches("#[0-9]+"))
                .toList();
        return IntStream.range(0, rows.size())
                .filter(row -> row < ROWS_TRIED / 2 || row >= rows.size() - ROWS_TRIED / 2)
                .mapToObj(rows::get)
                .toList();
    }

    private static int rowsOf(List<Fit> fits) {
        return fits.isEmpty() ? 0 : fits.get(0).rows.size();
    }

    /** Whole lines also pass for scrambles where they are two, or where an id such as E1 is a move. */
    private static List<Fit> ofEqual(List<Fit> earlier, List<Fit> later) {
        if (later.isEmpty()
                || earlier.get(0).delimiter != Delimiter.NONE
                || earlier.get(0).kind == TestCase.Kind.STATE
                || !Delimiter.OF_CSV.contains(later.get(0).delimiter)
                || later.stream()
                        .noneMatch(fit -> fit.rows.stream()
                                .anyMatch(row -> fit.textIn(row).contains(" ")
                                        || fit.textIn(row).length() > "Rw2".length()))) {
            return earlier;
        }
        return later.stream()
                .filter(fit -> fit.first > 0
                        || !fit.rows.stream().allMatch(row -> row.at(0).matches("\\p{L}[0-9]+")))
                .toList();
    }

    private List<Fit> bestFits(Delimiter delimiter, List<Row> rows, TestCase.Kind kind, boolean spans) {
        int width = delimiter == Delimiter.NONE ? 1 : usualWidth(rows);
        List<Fit> fits = new ArrayList<>();
        for (int first = delimiter == Delimiter.LABEL ? 1 : 0;
                first < (spans ? Math.min(width, MOST_BESIDE) : width);
                first++) {
            int least = spans ? Math.max(2, width - MOST_BESIDE - first) : 1;
            for (int count = least;
                    count <= (spans ? width - first : 1)
                            && reading.columnNumber().orElse(first) == first;
                    count++) {
                Fit tried = new Fit(delimiter, width, first, count, kind, rows);
                fits.add(new Fit(
                        delimiter,
                        width,
                        first,
                        count,
                        kind,
                        rows.stream().filter(row -> holds(tried, row)).toList()));
            }
        }
        fits.removeIf(fit -> fit.rows.isEmpty() || !isBelievable(fit, rows));
        // A span may also take in neighbours that are empty.
        Comparator<Fit> bestFirst =
                Comparator.<Fit>comparingInt(fit -> -fit.rows.size()).thenComparingInt(Fit::count);
        fits.sort(bestFirst);
        return fits.stream()
                .filter(fit -> bestFirst.compare(fit, fits.get(0)) == 0)
                .toList();
    }

    /** A cell of a span that holds another delimiter shows that the row was cut in the wrong places. */
    private boolean holds(Fit fit, Row row) {
        boolean isWhole =
                fit.count > 1 || fit.width == 1 ? row.size() == fit.width : row.size() > Math.max(1, fit.first);
        return isWhole
                && (fit.count == 1
                        || !recogniser.withoutComment(fit.textIn(row)).matches("(?s).*[,;|\t].*"))
                && recogniser.isWithComment(fit.kind, fit.textIn(row));
    }

    /** Of the rows that have several cells; the greater of two that are as usual. */
    private static int usualWidth(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.size() > 1 && row.size() <= MOST_COLUMNS)
                .collect(Collectors.groupingBy(Row::size, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** A board with a number too many must not pass for a row with an id, nor the rows of a drawn cube for scrambles. */
    private boolean isBelievable(Fit fit, List<Row> all) {
        List<String> texts = fit.rows.stream()
                .map(fit::textIn)
                .map(recogniser::withoutComment)
                .toList();
        if (fit.kind == TestCase.Kind.SCRAMBLE) {
            return fit.delimiter != Delimiter.SPACE
                    && (texts.stream().anyMatch(recogniser::isClearlyAScramble)
                            || texts.stream().allMatch(recogniser::isSpacedLikeAScramble));
        }
        boolean cutsStates = fit.count > 1 || fit.delimiter == Delimiter.LABEL || fit.delimiter == Delimiter.SPACE;
        boolean isALoneBoard = fit.rows.size() == 1
                && fit.rows.get(0).line().text().matches("[0-9,;|\\h]*")
                && texts.get(0).contains(" ")
                && headerAbove(fit).isEmpty();
        return !cutsStates || reading.column().isPresent() || (isMostOf(fit, all) && !isALoneBoard);
    }

    private boolean isMostOf(Fit fit, List<Row> all) {
        return 2L * fit.rows.size()
                > all.stream()
                        .filter(row -> fit.rows.contains(row)
                                || !recogniser.isProse(row.line().text()))
                        .count();
    }

    /** Names rule out columns of answers. If several are left, the user must choose. */
    private Table theOneOf(List<Fit> fits) throws IOException {
        List<Fit> left = fits.stream()
                .filter(fit -> reading.column().isPresent()
                        || !NAME_OF_AN_ANSWER
                                .matcher(namesOf(fit).get(fit.first))
                                .matches())
                .toList();
        Fit fit = (left.isEmpty() ? fits : left).get(0);
        Column cases = fit.kind == TestCase.Kind.STATE ? Column.STATE : Column.SCRAMBLE;
        if (left.size() != 1) {
            throw new IOException((left.isEmpty()
                            ? fit.place() + ", " + quote(namesOf(fit).get(fit.first)) + ", may hold answers and not "
                                    + cases.plural
                            : "both " + fit.place() + " and " + left.get(1).place() + " could hold the " + cases.plural)
                    + "; say which column does with --column, or name it " + cases.label() + " in a header");
        }
        return new Table(
                fit.delimiter,
                fit.width,
                headerAbove(fit).map(Row::lastLine).orElse(0L),
                new Columns(namesOf(fit), Map.of(cases, fit.first), true, reading));
    }

    /** One for each column, or empty ones. A header may have a name for each cell of a board, or one for all. */
    private List<String> namesOf(Fit fit) {
        return headerAbove(fit)
                .map(row -> row.merged(fit.first, row.size() == fit.width ? fit.count : 1)
                        .names())
                .orElse(Collections.nCopies(fit.width - fit.count + 1, ""));
    }

    /** Of the lines above the first good row that have a word for each column, the nearest with the most known names. */
    private Optional<Row> headerAbove(Fit fit) {
        return sample.stream()
                .takeWhile(line -> line.number() < fit.rows.get(0).line().number())
                .filter(line -> fit.width > 1
                        && fit.delimiter != Delimiter.LABEL
                        && !line.text().matches("\\h*#[\\p{L} ]+:.*"))
                .flatMap(line -> fit.delimiter.firstOf(List.of(line)).stream())
                .filter(row -> row.size() == fit.width || row.size() == fit.width - fit.count + 1)
                .filter(row -> recogniser.isProse(row.at(fit.first))
                        || row.at(fit.first).matches("\\p{L}{1,8}[0-9_]{0,3}"))
                .max(Comparator.<Row, Boolean>comparing(
                                row -> !recogniser.isCommentInATable(row.line().text()))
                        .thenComparing(row -> Column.countIn(row.names()))
                        .thenComparing(Row::lastLine));
    }
}
