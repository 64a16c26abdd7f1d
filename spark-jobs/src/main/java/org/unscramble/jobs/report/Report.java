package org.unscramble.jobs.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.evaluate.EvaluateJob.Evaluation;
import org.unscramble.jobs.storage.Location;
import org.unscramble.jobs.storage.ModelSource;

/** Fills the page's template, which escapes all text, from the files in one or more folders. */
public final class Report {
    public static final String FILE = "report.html";

    /** Marks a page as one of ours, which a later one may replace. */
    private static final String TITLE = "<title>Unscramble: ";

    private record Figure(String title, String json) {}

    private record Part(String heading, List<Section.Table> tables, List<Figure> figures) {}

    private Report() {}

    /** Returns where it wrote. */
    public static Location write(Evaluation evaluation) {
        return write(
                evaluation.results().sibling("."),
                evaluation.guide().model().map(ModelSource::file),
                false,
                evaluation.results().sibling(FILE));
    }

    public static Location write(Location folder) {
        return write(folder, Optional.empty(), false, folder.resolve(FILE));
    }

    /** The page of a job that is still running, which reloads itself. */
    static void writeLive(Location folder) {
        write(folder, Optional.empty(), true, folder.resolve(FILE));
    }

    /** Side by side, each under its path. */
    public static void compare(List<Location> folders, Location page) {
        List<RunFolder> runs = new ArrayList<>();
        for (Location folder : folders) {
            long namesakes = folders.stream()
                    .filter(other -> shortName(other).equals(shortName(folder)))
                    .count();
            RunFolder run =
                    RunFolder.read(namesakes > 1 ? folder.toString() : shortName(folder), folder, Optional.empty());
            if (run.isEmpty()) {
                throw new InvalidInputException(folder
                        + (folder.isFolder()
                                ? " holds no metrics.csv, results.csv or analysis.json"
                                : " is not a folder")
                        + "; give the --out folder of a job");
            }
            runs.add(run);
        }
        if (page.exists()
                && !page.read(in -> new String(in.readNBytes(1024), UTF_8)).contains(TITLE)) {
            throw new InvalidInputException(page + " exists, and is not a report; give --out another name");
        }
        page.writeText(page(runs, false));
    }

    private static Location write(Location folder, Optional<Location> model, boolean live, Location page) {
        page.writeText(page(List.of(RunFolder.read("This run", folder, model)), live));
        return page;
    }

    private static String shortName(Location folder) {
        return folder.toString().replaceFirst("/+$", "").replaceFirst(".*/", "");
    }

    private static String page(List<RunFolder> runs, boolean live) {
        EvaluationSection evaluation = new EvaluationSection(runs);
        List<Section> sections =
                new ArrayList<>(List.of(evaluation.totals(), evaluation.failures(), TrainingSection.of(runs)));
        runs.forEach(run -> sections.add(AnalysisSection.of(run, runs.size() > 1)));
        sections.add(evaluation.solutions());
        Map<String, Object> page = Map.of(
                "puzzle", runs.stream().map(RunFolder::puzzle).distinct().collect(Collectors.joining(", ")),
                "live", live,
                "several", runs.size() > 1,
                "runs", runs,
                "parts",
                        sections.stream()
                                .filter(section -> !section.isEmpty())
                                .map(Report::part)
                                .toList(),
                "style", resource("report.css"),
                "library", resource("chart.umd.min.js").replaceFirst("//# sourceMappingURL=.*", ""),
                "script", resource("report.js"));
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .compile(resource("report.mustache"))
                .execute(page);
    }

    private static Part part(Section section) {
        ObjectMapper json = new ObjectMapper();
        return new Part(
                section.heading(),
                section.tables(),
                section.charts().stream()
                        .map(chart -> new Figure(
                                chart.title(), json.<JsonNode>valueToTree(chart).toString()))
                        .toList());
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
