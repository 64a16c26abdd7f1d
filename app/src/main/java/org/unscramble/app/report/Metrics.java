package org.unscramble.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.unscramble.app.report.Chart.Point;

/** The columns of a metrics.csv, with NaN for an empty cell. */
record Metrics(Map<String, double[]> columns) {
    static final String EXAMPLES = "examples";

    private static final int MAX_POINTS = 200;
    private static final Set<String> TOTALS = Set.of("round", EXAMPLES, "seconds", "steps", "frozen_updates");

    static Metrics read(InputStream in) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setSkipHeaderRecord(true)
                .build();
        try (CSVParser parser = format.parse(new InputStreamReader(in, UTF_8))) {
            List<CSVRecord> rows = parser.getRecords();
            if (!parser.getHeaderNames().contains(EXAMPLES) || rows.isEmpty()) {
                throw new IOException("it has no rounds of a training");
            }
            Map<String, double[]> columns = new LinkedHashMap<>();
            for (String name : parser.getHeaderNames()) {
                columns.put(
                        name,
                        rows.stream()
                                .mapToDouble(
                                        row -> row.get(name).isEmpty() ? Double.NaN : Double.parseDouble(row.get(name)))
                                .toArray());
            }
            return new Metrics(columns);
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw new IOException("it has changed since the training wrote it (" + e.getMessage() + ")", e);
        }
    }

    /** These rounds, and then those of the next stage, whose totals go on from these. */
    Metrics before(Metrics next) {
        Map<String, double[]> joined = new LinkedHashMap<>();
        next.columns.forEach((name, later) -> {
            double[] earlier = columns.getOrDefault(
                    name,
                    DoubleStream.generate(() -> Double.NaN)
                            .limit(values(EXAMPLES).length)
                            .toArray());
            double start = TOTALS.contains(name) ? last(name) : 0;
            joined.put(
                    name,
                    DoubleStream.concat(
                                    DoubleStream.of(earlier),
                                    DoubleStream.of(later).map(value -> start + value))
                            .toArray());
        });
        return new Metrics(joined);
    }

    /** What follows the prefix in each column's name that has it. */
    List<String> suffixes(String prefix) {
        return columns.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .toList();
    }

    /** The last that is filled, or NaN. */
    double last(String column) {
        return Arrays.stream(values(column)).filter(Double::isFinite).reduce(Double.NaN, (earlier, later) -> later);
    }

    double sum(String column) {
        return Arrays.stream(values(column)).filter(Double::isFinite).sum();
    }

    /** Against the examples. A long column is averaged over runs of rows. */
    List<Point> points(String column) {
        double[] values = values(column);
        double[] examples = values(EXAMPLES);
        int[] filled = IntStream.range(0, values.length)
                .filter(row -> Double.isFinite(values[row]))
                .toArray();
        int run = (filled.length - 1) / MAX_POINTS + 1;
        List<Point> points = new ArrayList<>();
        for (int first = 0; first < filled.length; first += run) {
            int[] rows = Arrays.copyOfRange(filled, first, Math.min(first + run, filled.length));
            points.add(new Point(mean(examples, rows), mean(values, rows)));
        }
        return points;
    }

    private double[] values(String column) {
        return columns.getOrDefault(column, new double[0]);
    }

    private static double mean(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).average().orElseThrow();
    }
}
