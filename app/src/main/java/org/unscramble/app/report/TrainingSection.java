package org.unscramble.app.report;

import static org.unscramble.learning.rounds.MetricsTable.COST_TO_GO;
import static org.unscramble.learning.rounds.MetricsTable.GREEDY_SOLVED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unscramble.app.report.Chart.Axis;
import org.unscramble.app.report.Chart.Kind;
import org.unscramble.app.report.Chart.Point;
import org.unscramble.app.report.Chart.Series;
import org.unscramble.learning.rounds.MetricsTable;

/** The charts of each run's metrics.csv. */
final class TrainingSection {
    private static final Axis EXAMPLES = Axis.of("Examples");
    private static final Axis SOLVED = Axis.of("Share solved");

    private final List<RunFolder> runs;

    private TrainingSection(List<RunFolder> runs) {
        this.runs = runs;
    }

    static Section of(List<RunFolder> all) {
        return new TrainingSection(
                        all.stream().filter(run -> run.metrics().isPresent()).toList())
                .section();
    }

    private Section section() {
        List<Chart> charts = new ArrayList<>(List.of(
                new Chart("Loss", Kind.LINES, EXAMPLES, Axis.of("Loss"), byRun(metrics -> metrics.points("loss"))),
                new Chart(
                        "Target updates",
                        Kind.LINES,
                        EXAMPLES,
                        Axis.of("Frozen networks"),
                        byRun(metrics -> metrics.points("frozen_updates")))));
        for (RunFolder run : runs) {
            String of = runs.size() > 1 ? ": " + run.name() : "";
            charts.add(new Chart(
                    "Solved greedily, by scramble depth" + of,
                    Kind.RAMP,
                    EXAMPLES,
                    SOLVED,
                    byDepth(run, GREEDY_SOLVED)));
            charts.add(new Chart(
                    "Living units, by layer" + of,
                    Kind.RAMP,
                    EXAMPLES,
                    Axis.of("Share alive"),
                    byDepth(run, MetricsTable.LIVING)));
            charts.add(new Chart(
                    "Mean cost-to-go, by scramble depth" + of,
                    Kind.RAMP,
                    EXAMPLES,
                    Axis.of("Moves"),
                    byDepth(run, COST_TO_GO)));
        }
        charts.add(new Chart(
                "Solved greedily by the latest network",
                Kind.LINES,
                Axis.of("Scramble depth"),
                SOLVED,
                byRun(TrainingSection::latestByDepth)));
        charts.add(new Chart(
                "Where the time went",
                Kind.STACKS,
                Axis.of(runs.stream().map(RunFolder::name).toList()),
                Axis.of("Seconds"),
                List.of(
                        seconds("Targets", metrics -> metrics.sum("target_seconds")),
                        seconds("Fitting", metrics -> metrics.sum("fit_seconds")),
                        seconds("Probes", metrics -> metrics.sum("probe_seconds")),
                        seconds("Spark, checkpoints and DL4J", TrainingSection::otherSeconds))));
        return new Section("Training", List.of(), charts);
    }

    private List<Series> byRun(Function<Metrics, List<Point>> points) {
        return runs.stream()
                .map(run -> new Series(run.name(), points.apply(run.metrics().orElseThrow())))
                .toList();
    }

    private Series seconds(String name, ToDoubleFunction<Metrics> seconds) {
        return new Series(
                name,
                IntStream.range(0, runs.size())
                        .mapToObj(run -> new Point(
                                run,
                                seconds.applyAsDouble(runs.get(run).metrics().orElseThrow())))
                        .toList());
    }

    private static double otherSeconds(Metrics metrics) {
        return Math.max(
                0,
                metrics.last("seconds")
                        - metrics.sum("target_seconds")
                        - metrics.sum("fit_seconds")
                        - metrics.sum("probe_seconds"));
    }

    private static List<Series> byDepth(RunFolder run, String prefix) {
        Metrics metrics = run.metrics().orElseThrow();
        return metrics.suffixes(prefix).stream()
                .map(depth -> new Series(depth, metrics.points(prefix + depth)))
                .toList();
    }

    private static List<Point> latestByDepth(Metrics metrics) {
        return metrics.suffixes(GREEDY_SOLVED).stream()
                .filter(depth -> depth.matches("\\d+"))
                .map(depth -> new Point(Double.parseDouble(depth), metrics.last(GREEDY_SOLVED + depth)))
                .toList();
    }
}
