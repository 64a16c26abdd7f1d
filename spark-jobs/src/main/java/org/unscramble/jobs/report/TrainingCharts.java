package org.unscramble.jobs.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.unscramble.jobs.report.Chart.Point;
import org.unscramble.jobs.report.Chart.Series;
import org.unscramble.jobs.train.MetricsTable;
import org.unscramble.search.Model;

/** The charts of a metrics.csv. */
final class TrainingCharts {
    private static final int MAX_POINTS = 200;
    private static final String EXAMPLES = "examples";

    private TrainingCharts() {}

    /** None unless the file is of the training that made the model: it only lies beside it. */
    static List<Chart> read(InputStream in, Model model) throws IOException {
        long examples = model.provenance().examples();
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setSkipHeaderRecord(true)
                .build();
        try (CSVParser parser = format.parse(new InputStreamReader(in, UTF_8))) {
            List<CSVRecord> rows = parser.getRecords();
            if (rows.size() < 2 || Long.parseLong(rows.get(rows.size() - 1).get(EXAMPLES)) != examples) {
                return List.of();
            }
            List<String> columns = parser.getHeaderNames();
            return List.of(
                    Chart.ofLines(
                            model.heads().hasPolicy() ? "Loss of the value and the policy" : "Loss, in moves squared",
                            EXAMPLES,
                            List.of(new Series("", points(rows, "loss")))),
                    Chart.ofLines(
                            "Share solved greedily, by scramble depth",
                            EXAMPLES,
                            byDepth(rows, columns, MetricsTable.GREEDY_SOLVED)),
                    Chart.ofLines(
                            "Mean cost-to-go, by scramble depth",
                            EXAMPLES,
                            byDepth(rows, columns, MetricsTable.COST_TO_GO)));
        } catch (IllegalArgumentException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static List<Series> byDepth(List<CSVRecord> rows, List<String> columns, String prefix) {
        return columns.stream()
                .filter(column -> column.startsWith(prefix))
                .map(column -> new Series(column.substring(prefix.length()), points(rows, column)))
                .toList();
    }

    /** A long column is averaged over runs of rows. */
    private static List<Point> points(List<CSVRecord> rows, String column) {
        List<CSVRecord> filled =
                rows.stream().filter(row -> !row.get(column).isEmpty()).toList();
        int run = (filled.size() - 1) / MAX_POINTS + 1;
        List<Point> points = new ArrayList<>();
        for (int first = 0; first < filled.size(); first += run) {
            List<CSVRecord> some = filled.subList(first, Math.min(first + run, filled.size()));
            points.add(new Point(mean(some, EXAMPLES), mean(some, column)));
        }
        return points;
    }

    private static double mean(List<CSVRecord> rows, String column) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .average()
                .orElseThrow();
    }
}
