package org.unscramble.app.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A part of the page. It has nothing to show if it has no tables and no charts. */
record Section(String heading, List<Table> tables, List<Chart> charts) {
    Section {
        tables = tables.stream().filter(table -> !table.rows().isEmpty()).toList();
        charts = charts.stream().filter(Chart::hasPoints).toList();
    }

    /** {@code style} is a class of the page's style sheet. */
    record Cell(String text, String style) {}

    record Row(List<Cell> cells) {}

    record Table(String caption, List<Cell> header, List<Row> rows, String note) {
        /** {@code styles} has a letter for each column: t for text, n for a number and m for a long run of moves. */
        static Table of(String caption, String styles, List<String> header, List<List<String>> rows, String note) {
            return new Table(
                    caption,
                    cells(styles, header),
                    rows.stream().map(row -> new Row(cells(styles, row))).toList(),
                    note);
        }

        private static List<Cell> cells(String styles, List<String> texts) {
            return IntStream.range(0, texts.size())
                    .mapToObj(column -> new Cell(texts.get(column), styles.substring(column, column + 1)))
                    .toList();
        }
    }

    /** Nothing for NaN. */
    @SuppressWarnings("AnnotateFormatMethod")
    static String number(String pattern, double value) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, pattern, value);
    }

    static String percent(double share) {
        return number("%.1f%%", 100 * share);
    }

    boolean isEmpty() {
        return tables.isEmpty() && charts.isEmpty();
    }
}
