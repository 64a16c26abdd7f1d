package org.unscramble.jobs.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.jobs.evaluate.EvaluateJob.Evaluation;
import org.unscramble.jobs.evaluate.Guide;
import org.unscramble.jobs.evaluate.ResultsFormat;
import org.unscramble.jobs.evaluate.Summary;
import org.unscramble.jobs.storage.Location;
import org.unscramble.jobs.train.MetricsTable;
import org.unscramble.search.Result;
import org.unscramble.search.Status;

/** Fills the page's template, which escapes all text. */
public final class Report {
    private static final int MAX_ROWS = 200;

    record Fact(String name, String value) {}

    record Row(String id, String status, String length, String optimal, String nodes, String seconds, String text) {
        static Row of(Result result) {
            return new Row(
                    result.id(),
                    result.status().label(),
                    Objects.toString(result.length(), ""),
                    Objects.toString(result.optimal(), ""),
                    format("%,d", result.nodes()),
                    format("%.2f", result.seconds()),
                    (result.moves() + " " + result.message()).strip());
        }
    }

    record Table(String heading, String textColumn, List<Row> rows, long more) {}

    private Report() {}

    /** Returns where it wrote. Training is shown if the model's metrics.csv lies beside it. */
    public static Location write(Evaluation evaluation) {
        Summary summary = evaluation.summary();
        List<Chart> charts = new ArrayList<>();
        if (!summary.lengths().isEmpty()) {
            charts.add(Chart.ofCounts("States by solution length", "moves", summary.lengths()));
        }
        evaluation.guide().model().ifPresent(source -> {
            Location metrics = source.file().sibling(MetricsTable.FILE);
            if (metrics.exists()) {
                charts.addAll(metrics.read(in -> TrainingCharts.read(in, source.model())));
            }
        });
        Map<String, Object> page = Map.of(
                "puzzle",
                PuzzleSpec.ofRules(evaluation.guide().puzzle()).toString(),
                "figures",
                figures(summary),
                "setup",
                setup(evaluation),
                "charts",
                charts,
                "tables",
                tables(evaluation));
        Location file = evaluation.results().sibling("report.html");
        file.writeText(Mustache.compiler()
                .emptyStringIsFalse(true)
                .zeroIsFalse(true)
                .compile(template())
                .execute(page));
        return file;
    }

    private static List<Fact> figures(Summary summary) {
        List<Fact> figures = new ArrayList<>();
        figures.add(new Fact("solved", format("%,d of %,d", summary.count(Status.SOLVED), summary.cases())));
        addIfKnown(figures, "mean length", "%.2f", summary.meanLength());
        addIfKnown(figures, "mean above the optimum", "%.2f", summary.meanExcess());
        addIfKnown(figures, "optimal", "%.1f%%", 100 * summary.shareOptimal());
        addIfKnown(figures, "mean nodes", "%,.0f", summary.meanNodes());
        addIfKnown(figures, "mean seconds", "%.2f", summary.meanSeconds());
        return figures;
    }

    private static void addIfKnown(List<Fact> figures, String name, String pattern, double value) {
        if (!Double.isNaN(value)) {
            figures.add(new Fact(name, format(pattern, value)));
        }
    }

    private static List<Fact> setup(Evaluation evaluation) {
        Guide guide = evaluation.guide();
        List<Fact> facts =
                new ArrayList<>(List.of(new Fact("Test set", evaluation.tests().toString())));
        facts.addAll(guide.model()
                .map(source -> List.of(
                        new Fact("Model", source.file().toString()),
                        new Fact("Training", source.model().describeTraining())))
                .orElseGet(() -> List.of(new Fact("Baseline", guide.identity()))));
        facts.add(new Fact("Search", guide.describeSearch()));
        return facts;
    }

    private static List<Table> tables(Evaluation evaluation) {
        List<Row> solved = new ArrayList<>();
        List<Row> failed = new ArrayList<>();
        ResultsFormat.read(evaluation.results(), result -> {
            List<Row> rows = result.status() == Status.SOLVED ? solved : failed;
            if (rows.size() < MAX_ROWS) {
                rows.add(Row.of(result));
            }
        });
        long allSolved = evaluation.summary().count(Status.SOLVED);
        return Stream.of(
                        new Table(
                                "Not solved",
                                "Cause",
                                failed,
                                evaluation.summary().cases() - allSolved - failed.size()),
                        new Table("Solutions", "Moves", solved, allSolved - solved.size()))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static String template() {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("report.mustache"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
