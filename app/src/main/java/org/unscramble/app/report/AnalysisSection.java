package org.unscramble.app.report;

import static org.unscramble.app.report.Section.number;
import static org.unscramble.app.report.Section.percent;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.unscramble.app.report.Chart.Axis;
import org.unscramble.app.report.Chart.Kind;
import org.unscramble.app.report.Chart.Point;
import org.unscramble.app.report.Chart.Series;
import org.unscramble.app.report.Section.Table;

/** One run's analysis.json, beside the paper's figures for the cube. */
final class AnalysisSection {
    private record Figure(String name, String pointer, boolean isShare, double ofPaper) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure("Estimates that are not above the distance", "/estimates/share_not_over", true, 0.668),
            new Figure("Estimates at most one move above it", "/estimates/share_within_one", true, 0.974),
            new Figure("Mean overestimate, in moves", "/estimates/mean_overestimate", false, 0.24),
            new Figure("Triplets aba⁻¹ in solutions", "/triplets/solutions/conjugate", true, 0.1311),
            new Figure("Triplets aba⁻¹ in random walks", "/triplets/random_walks/conjugate", true, Double.NaN),
            new Figure("Mirrored states with the mirrored solution", "/mirror/share_symmetric", true, 0.583),
            new Figure("Mirrored states with an equally long one", "/mirror/share_same_length", true, Double.NaN));

    private AnalysisSection() {}

    static Section of(RunFolder run, boolean named) {
        JsonNode analysis = run.analysis();
        List<JsonNode> estimates = items(analysis.at("/estimates/states")).toList();
        Axis weight = Axis.of("Weight λ");
        return new Section(
                "Analysis" + (named ? ": " + run.name() : ""),
                List.of(figures(run)),
                List.of(
                        new Chart(
                                "Estimate against distance",
                                Kind.LINES,
                                Axis.of("Distance"),
                                Axis.of("Moves"),
                                meanEstimates(estimates)),
                        new Chart(
                                "Errors of the estimates",
                                Kind.BARS,
                                Axis.of("Estimate less distance, rounded up"),
                                Axis.of("States"),
                                List.of(errors(estimates))),
                        new Chart(
                                "Solution length by λ and N",
                                Kind.RAMP,
                                weight,
                                Axis.of("Mean length"),
                                grid(analysis, "mean_length")),
                        new Chart(
                                "Nodes by λ and N",
                                Kind.RAMP,
                                weight,
                                Axis.logarithmic("Mean nodes"),
                                grid(analysis, "mean_nodes"))));
    }

    private static Table figures(RunFolder run) {
        boolean cube = run.puzzle().equals("cube3");
        List<List<String>> rows = new ArrayList<>();
        for (Figure figure : FIGURES) {
            JsonNode value = run.analysis().at(figure.pointer());
            if (value.isNumber()) {
                rows.add(Stream.concat(
                                Stream.of(figure.name()),
                                Stream.of(value.asDouble(), figure.ofPaper())
                                        .map(shown -> figure.isShare() ? percent(shown) : number("%.2f", shown)))
                        .limit(cube ? 3 : 2)
                        .toList());
            }
        }
        return Table.of(
                "",
                "tnn",
                List.of("", "Here", "DeepCubeA's paper").subList(0, cube ? 3 : 2),
                rows,
                "A distance is the length of the best solution known, so the true overestimates may be larger."
                        + " The grid shows only settings that solved every state.");
    }

    private static List<Series> meanEstimates(List<JsonNode> states) {
        Map<Integer, Double> means = states.stream()
                .collect(Collectors.groupingBy(
                        state -> state.path("distance").asInt(),
                        TreeMap::new,
                        Collectors.averagingDouble(
                                state -> state.path("estimate").asDouble())));
        return List.of(
                new Series("Mean estimate", Point.of(means)),
                new Series(
                        "Distance",
                        means.keySet().stream()
                                .map(distance -> new Point(distance, distance))
                                .toList()));
    }

    private static Series errors(List<JsonNode> states) {
        Map<Integer, Long> counts = states.stream()
                .collect(Collectors.groupingBy(
                        state -> (int) Math.ceil(state.path("estimate").asDouble()
                                - state.path("distance").asDouble()),
                        TreeMap::new,
                        Collectors.counting()));
        return new Series("States", Point.of(counts));
    }

    private static List<Series> grid(JsonNode analysis, String key) {
        Map<Integer, List<Point>> byBatch = items(analysis.path("grid"))
                .filter(cell ->
                        cell.path("solved").asInt() == cell.path("cases").asInt())
                .collect(Collectors.groupingBy(
                        cell -> cell.path("batch").asInt(),
                        TreeMap::new,
                        Collectors.mapping(
                                cell -> new Point(
                                        cell.path("weight").asDouble(),
                                        cell.path(key).asDouble()),
                                Collectors.toList())));
        return byBatch.entrySet().stream()
                .map(batch -> new Series("N = " + batch.getKey(), batch.getValue()))
                .toList();
    }

    private static Stream<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }
}
