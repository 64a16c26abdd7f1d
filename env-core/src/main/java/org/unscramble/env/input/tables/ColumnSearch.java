package org.unscramble.env.input.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.unscramble.env.input.Recogniser;
import org.unscramble.env.input.text.Line;
import org.unscramble.env.input.text.LineQueue;

/** Finds the cases of a file whose header does not name them, as the column that is well formed in the most rows. */
public record ColumnSearch(List<Line> sample, Recogniser recogniser, Reading reading) {
    /** So many rows are tried from each end of the sample, since a long preface may fill its start. */
    private static final int ROWS_TRIED = 12;

    /** Of the cells on either side of a board that has a cell for each tile. With more, it could be part of a larger one. */
    private static final int MOST_BESIDE = 4;

    private static final Pattern NAME_OF_AN_ANSWER = Pattern.compile(".*(solution|goal).*|moves|path");

    /** A table that holds a case in these {@code rows}, which {@code areMost} of those that are not words. */
    private record Fit(Table table, List<Row> rows, boolean areMost) {}

    /** Scrambles are looked for only if most rows hold no state. */
    public Optional<Table> among(List<Delimiter> delimiters) throws IOException {
        List<Fit> fits = new ArrayList<>();
        for (Column cases : List.of(Column.STATE, Column.SCRAMBLE)) {
            for (Delimiter delimiter : fits.stream().anyMatch(Fit::areMost) ? List.<Delimiter>of() : delimiters) {
                addFits(delimiter, cases, fits);
            }
        }
        Comparator<Fit> bestFirst = Comparator.<Fit>comparingInt(fit -> -fit.rows.size())
                .thenComparing(fit -> fit.table.columns().has(Column.SCRAMBLE))
                .thenComparing(fit -> fit.table.cellsOfACase())
                .thenComparing(fit -> fit.table.delimiter());
        fits.sort(bestFirst);
        List<Fit> best = fits.stream()
                .filter(fit -> bestFirst.compare(fit, fits.get(0)) == 0)
                .toList();
        return best.isEmpty() ? Optional.empty() : Optional.of(theOneOf(best));
    }

    private void addFits(Delimiter delimiter, Column cases, List<Fit> fits) throws IOException {
        List<Row> rows = new ArrayList<>(delimiter.rowsOf(sample));
        rows.removeIf(row ->
                recogniser.isCommentInATable(row.line().text()) && !row.at(0).matches("#[0-9]+"));
        rows.subList(
                        Math.min(ROWS_TRIED, rows.size()),
                        Math.max(Math.min(ROWS_TRIED, rows.size()), rows.size() - ROWS_TRIED))
                .clear();
        List<Integer> sizes =
                rows.stream().map(Row::size).filter(size -> size > 1).sorted().toList();
        int width = delimiter == Delimiter.NONE ? 1 : sizes.isEmpty() ? 0 : sizes.get(sizes.size() / 2);
        for (int first = delimiter == Delimiter.LABEL ? 1 : 0; first < Math.min(width, LineQueue.SAMPLE); first++) {
            for (int count = 1; count <= width - first && reading.columnNumber().orElse(first) == first; count++) {
                if (count == 1
                        || (cases == Column.STATE && first < MOST_BESIDE && width - first - count <= MOST_BESIDE)) {
                    Table table = new Table(
                            delimiter,
                            width,
                            0,
                            new Columns(
                                    Collections.nCopies(width - count + 1, ""), Map.of(cases, first), true, reading));
                    List<Row> good = rows.stream()
                            .filter(row -> isCutRight(table, row) && table.holdsACase(row, recogniser))
                            .toList();
                    long all = rows.stream()
                            .filter(row -> good.contains(row)
                                    || !recogniser.isProse(row.line().text()))
                            .count();
                    Optional.of(new Fit(table, good, 2L * good.size() > all))
                            .filter(fit -> !good.isEmpty() && isBelievable(fit))
                            .ifPresent(fits::add);
                }
            }
        }
    }

    /** A board's cells hold no other delimiter. */
    private boolean isCutRight(Table table, Row row) {
        return row.size() == table.width()
                && (table.cellsOfACase() == 1
                        || !recogniser.withoutComment(table.caseIn(row)).matches("(?s).*[,;|\t].*"));
    }

    /** Delimiters also stand within states and between moves, and the rows of a drawn cube look like scrambles. */
    private boolean isBelievable(Fit fit) {
        Table table = fit.table;
        List<String> texts = fit.rows.stream()
                .map(table::caseIn)
                .map(recogniser::withoutComment)
                .toList();
        if (table.columns().has(Column.SCRAMBLE)) {
            boolean areSingleMoves = table.width() > 1
                    && fit.rows.stream()
                            .allMatch(row -> recogniser.isScramble(row.line().text())
                                    && !String.join("", row.cells()).contains(" "));
            return table.delimiter() != Delimiter.SPACE
                    && !areSingleMoves
                    && (texts.stream().anyMatch(recogniser::isClearlyAScramble)
                            || texts.stream().allMatch(recogniser::isSpacedLikeAScramble));
        }
        boolean cutsStates = table.cellsOfACase() > 1
                || table.delimiter() == Delimiter.LABEL
                || table.delimiter() == Delimiter.SPACE;
        boolean isALoneBoard = sample.size() == 1
                && sample.get(0).text().matches("[0-9,;|\\h]*")
                && texts.get(0).contains(" ");
        return !cutsStates || reading.column().isPresent() || (fit.areMost && !isALoneBoard);
    }

    /** A header's names rule out columns of answers. If several are left, the user must choose. */
    private Table theOneOf(List<Fit> fits) throws IOException {
        List<Table> left = new ArrayList<>();
        for (Fit fit : fits) {
            Optional<Row> header = headerAbove(fit);
            if (reading.column().isPresent()
                    || header.filter(row -> NAME_OF_AN_ANSWER
                                    .matcher(row.names().get(fit.table.columns().cases()))
                                    .matches())
                            .isEmpty()) {
                left.add(header.isPresent() ? fit.table.below(header.get(), reading) : fit.table);
            }
        }
        if (left.size() == 1) {
            return left.get(0);
        }
        Column cases = fits.get(0).table.columns().kind();
        throw new IOException((left.isEmpty()
                        ? fits.get(0).table.placeOfCases() + " may hold answers and not " + cases.plural
                        : "both " + left.get(0).placeOfCases() + " and "
                                + left.get(1).placeOfCases() + " could hold the " + cases.plural)
                + "; say which column does with --column, or name it " + cases.label() + " in a header");
    }

    /** Of the lines above the first good row that have a word for each column, the nearest with the most known names. */
    private Optional<Row> headerAbove(Fit fit) {
        Table table = fit.table;
        return sample.stream()
                .takeWhile(line -> line.number() < fit.rows.get(0).line().number())
                .filter(line -> table.width() > 1
                        && table.delimiter() != Delimiter.LABEL
                        && !line.text().matches("\\h*#[\\p{L} ]+:.*"))
                .flatMap(line -> table.delimiter().firstOf(List.of(line)).stream())
                .filter(row -> row.size() == table.width()
                        || row.size() == table.columns().count())
                .filter(row -> recogniser.isProse(row.at(table.columns().cases()))
                        || row.at(table.columns().cases()).matches("\\p{L}{1,8}[0-9_]{0,3}"))
                .max(Comparator.<Row, Boolean>comparing(
                                row -> !recogniser.isCommentInATable(row.line().text()))
                        .thenComparing(row -> Column.countIn(row.names()))
                        .thenComparing(Row::lastLine));
    }
}
