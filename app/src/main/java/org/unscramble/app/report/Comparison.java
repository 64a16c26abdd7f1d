package org.unscramble.app.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.unscramble.jobs.evaluate.EvaluateJob.Evaluation;
import org.unscramble.learning.evaluation.Summary;
import org.unscramble.learning.storage.JobFile;
import org.unscramble.search.Status;

/** Methods side by side, as Markdown: how each was trained and searched, and its results at each scramble depth. */
public final class Comparison {
    public static final JobFile FILE = new JobFile("comparison.md", "a comparison", "| Training | Search |\n");

    private final List<String> depths;
    private final Map<String, List<Evaluation>> byMethod = new LinkedHashMap<>();

    public Comparison(List<String> depths) {
        this.depths = depths;
    }

    /** One evaluation for each depth. */
    public void add(String method, List<Evaluation> evaluations) {
        byMethod.put(method, evaluations);
    }

    public List<String> lines() {
        StringJoiner text = new StringJoiner("\n");
        text.add(FILE.opening().strip()).add("|---|---|");
        byMethod.values().stream()
                .map(evaluations -> evaluations.get(0).solver())
                .forEach(solver ->
                        text.add("| " + solver.model().orElseThrow().model().describeTraining() + " | "
                                + solver.factory().describeSearch() + " |"));
        text.add("")
                .add("Each cell has the states solved, and their mean length and nodes.")
                .add("");
        text.add("| Scramble | " + String.join(" | ", byMethod.keySet()) + " |");
        text.add("|---".repeat(byMethod.size() + 1) + "|");
        for (int row = 0; row < depths.size(); row++) {
            text.add("| " + depths.get(row) + " | " + cells(row) + " |");
        }
        return text.toString().lines().toList();
    }

    private String cells(int row) {
        return byMethod.values().stream()
                .map(evaluations -> cell(evaluations.get(row).summary()))
                .collect(Collectors.joining(" | "));
    }

    private static String cell(Summary summary) {
        String solved = summary.count(Status.SOLVED) + " of " + summary.cases();
        return summary.count(Status.SOLVED) == 0
                ? solved
                : String.format(Locale.ROOT, "%s; %.2f; %,.0f", solved, summary.meanLength(), summary.meanNodes());
    }
}
