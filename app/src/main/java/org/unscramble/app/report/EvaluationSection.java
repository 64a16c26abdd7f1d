package org.unscramble.app.report;

import static org.unscramble.app.report.Section.number;
import static org.unscramble.app.report.Section.percent;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unscramble.app.report.Chart.Axis;
import org.unscramble.app.report.Chart.Kind;
import org.unscramble.app.report.Chart.Point;
import org.unscramble.app.report.Chart.Series;
import org.unscramble.app.report.Section.Table;
import org.unscramble.learning.evaluation.Summary;
import org.unscramble.search.Result;
import org.unscramble.search.Status;

/** Each run's results: the totals beside the paper's, the distributions, and the rows. */
final class EvaluationSection {
    private static final Axis STATES = Axis.of("States");

    private final List<RunFolder> runs;

    EvaluationSection(List<RunFolder> all) {
        this.runs = all.stream().filter(run -> run.results().isPresent()).toList();
    }

    Section totals() {
        List<List<String>> rows =
                new ArrayList<>(runs.stream().map(EvaluationSection::totals).toList());
        runs.stream()
                .map(RunFolder::puzzle)
                .distinct()
                .forEach(puzzle -> Published.of(puzzle)
                        .ifPresent(paper -> rows.add(List.of(
                                "DeepCubeA's paper, " + puzzle,
                                number("all %,.0f", paper.states()),
                                number("%.2f", paper.length()),
                                "",
                                percent(paper.shareOptimal()),
                                number("%,.0f", paper.nodes()),
                                ""))));
        Table table = Table.of(
                "",
                "tnnnnnn",
                List.of("Run", "Solved", "Mean length", "Above the optimum", "Optimal", "Nodes", "Seconds"),
                rows,
                "Means are over the solved states, with 95% intervals, and seconds are those of one core."
                        + (runs.stream()
                                        .anyMatch(run -> Double.isNaN(run.results()
                                                .orElseThrow()
                                                .summary
                                                .shareOptimal()))
                                ? " The columns about the optimum are empty where a test set gives no optimal lengths."
                                : "")
                        + (rows.size() > runs.size()
                                ? " The paper's row is for its own test set, whose states may be harder or easier than these."
                                : ""));
        return new Section(
                "Evaluation",
                List.of(table, differences()),
                List.of(
                        new Chart(
                                "Solution lengths",
                                Kind.BARS,
                                Axis.of("Moves"),
                                STATES,
                                byRun(results -> Point.of(results.summary.lengths()))),
                        new Chart(
                                "Excess over the optimum",
                                Kind.BARS,
                                Axis.of("Moves above the optimum"),
                                STATES,
                                byRun(results -> Point.of(results.excesses))),
                        new Chart(
                                "Nodes against length",
                                Kind.POINTS,
                                Axis.of("Moves"),
                                Axis.logarithmic("Nodes, with 0 drawn as 1"),
                                byRun(results -> results.nodesByLength))));
    }

    /** How each run's lengths differ from the first run's, if both were tested on the same states. */
    private Table differences() {
        List<RunFolder> alike = runs.stream()
                .filter(run -> run.testsIdentity().isPresent()
                        && run.testsIdentity().equals(runs.get(0).testsIdentity()))
                .toList();
        List<List<String>> rows =
                alike.stream().skip(1).map(run -> difference(run, alike.get(0))).toList();
        Interval overRuns = Interval.of(alike.stream()
                .mapToDouble(run -> run.results().orElseThrow().summary.meanLength()));
        return Table.of(
                alike.isEmpty() ? "" : "State by state, against " + alike.get(0).name(),
                "tnnnn",
                List.of("Run", "Both solved", "Moves more", "Shorter", "Longer"),
                rows,
                "A difference whose 95% interval holds 0 may be chance. Over these " + alike.size()
                        + " runs, the mean length is " + overRuns + ".");
    }

    private static List<String> difference(RunFolder run, RunFolder first) {
        DoubleArrayList own = run.results().orElseThrow().lengths;
        DoubleArrayList other = first.results().orElseThrow().lengths;
        double[] more = IntStream.range(0, own.size() == other.size() ? own.size() : 0)
                .mapToDouble(state -> own.getDouble(state) - other.getDouble(state))
                .toArray();
        Interval interval = Interval.of(DoubleStream.of(more));
        return List.of(
                run.name(),
                Integer.toString(interval.count()),
                interval.toString(),
                Long.toString(DoubleStream.of(more).filter(moves -> moves < 0).count()),
                Long.toString(DoubleStream.of(more).filter(moves -> moves > 0).count()));
    }

    Section failures() {
        return new Section(
                "Not solved", runs.stream().map(run -> rows(run, false)).toList(), List.of());
    }

    /** Only of a single run. */
    Section solutions() {
        return new Section("Solutions", runs.size() == 1 ? List.of(rows(runs.get(0), true)) : List.of(), List.of());
    }

    private static List<String> totals(RunFolder run) {
        Summary summary = run.results().orElseThrow().summary;
        return List.of(
                run.name(),
                number("%,.0f of ", (double) summary.count(Status.SOLVED)) + number("%,.0f", (double) summary.cases()),
                Interval.of(run.results().orElseThrow().lengths.doubleStream()).toString(),
                number("%.2f", summary.meanExcess()),
                percent(summary.shareOptimal()),
                number("%,.0f", summary.meanNodes()),
                number("%.2f", summary.meanSeconds()));
    }

    private Table rows(RunFolder run, boolean solved) {
        Results results = run.results().orElseThrow();
        List<Result> shown = solved ? results.solved : results.failed;
        long allSolved = results.summary.count(Status.SOLVED);
        long more = (solved ? allSolved : results.summary.cases() - allSolved) - shown.size();
        return Table.of(
                runs.size() > 1 ? run.name() : "",
                "ttnnnnm",
                List.of("Id", "Status", "Length", "Optimal", "Nodes", "Seconds", solved ? "Moves" : "Cause"),
                shown.stream().map(EvaluationSection::row).toList(),
                more == 0 ? "" : more + " more are in results.csv.");
    }

    private static List<String> row(Result result) {
        return List.of(
                result.id(),
                result.status().label(),
                Objects.toString(result.length(), ""),
                Objects.toString(result.optimal(), ""),
                number("%,.0f", (double) result.nodes()),
                number("%.2f", result.seconds()),
                (result.moves() + " " + result.message()).strip());
    }

    private List<Series> byRun(Function<Results, List<Point>> points) {
        return runs.stream()
                .map(run -> new Series(run.name(), points.apply(run.results().orElseThrow())))
                .toList();
    }
}
