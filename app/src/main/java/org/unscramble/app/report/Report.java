package org.unscramble.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.storage.JobFile;
import org.unscramble.learning.storage.Location;

/** Fills the page's template, which escapes all text, from the files in one or more folders. */
public final class Report {
    public static final JobFile FILE =
            new JobFile("report.html", "a report", resource("report.mustache").split("\\{\\{", 2)[0]);

    private record Figure(String title, String json) {}

    private record Part(String heading, List<Section.Table> tables, List<Figure> figures) {}

    private Report() {}

    /** The page of a job's own folder. Returns where it wrote. */
    public static Location write(Location folder, Consumer<String> notes) {
        return write(folder, false, notes);
    }

    /** The page of a job that is still running, which reloads itself. */
    static void writeLive(Location folder) {
        write(folder, true, warning -> {});
    }

    /** Side by side, each under its path. */
    public static void compare(List<Location> folders, Location page, Consumer<String> notes) {
        List<RunFolder> runs = new ArrayList<>();
        for (Location folder : folders) {
            long namesakes = folders.stream()
                    .filter(other -> shortName(other).equals(shortName(folder)))
                    .count();
            RunFolder run = RunFolder.read(namesakes > 1 ? folder.toString() : shortName(folder), folder);
            if (run.isEmpty()) {
                throw new InvalidInputException(run.warnings().stream()
                        .findFirst()
                        .orElse(folder
                                + (folder.isFolder()
                                        ? " holds no metrics.csv, results.csv or analysis.json"
                                        : " is not a folder")
                                + "; give the --out folder of a job"));
            }
            runs.add(run);
        }
        FILE.prepare(page).writeText(page(runs, false, notes));
    }

    private static Location write(Location folder, boolean live, Consumer<String> notes) {
        Location page = FILE.preparedIn(folder);
        page.writeText(page(List.of(RunFolder.read("This run", folder)), live, notes));
        return page;
    }

    /** Means over different states say little about which run is better. */
    private static Optional<String> unlikeTests(List<RunFolder> runs) {
        Map<String, List<String>> byTests = new LinkedHashMap<>();
        runs.forEach(run -> run.testsIdentity()
                .ifPresent(tests -> byTests.computeIfAbsent(tests, first -> new ArrayList<>())
                        .add(run.name())));
        return byTests.size() < 2
                ? Optional.empty()
                : Optional.of("the runs were tested on different states, so their results cannot be compared ("
                        + byTests.entrySet().stream()
                                .map(group -> String.join(", ", group.getValue()) + ": " + group.getKey())
                                .collect(Collectors.joining("; "))
                        + ")");
    }

    private static String shortName(Location folder) {
        return folder.toString().replaceFirst("/+$", "").replaceFirst(".*/", "");
    }

    private static String page(List<RunFolder> runs, boolean live, Consumer<String> notes) {
        List<String> warnings = Stream.concat(
                        runs.stream().flatMap(run -> run.warnings().stream()), unlikeTests(runs).stream())
                .toList();
        warnings.forEach(warning -> notes.accept("warning: " + warning));
        EvaluationSection evaluation = new EvaluationSection(runs);
        List<Section> sections =
                new ArrayList<>(List.of(evaluation.totals(), evaluation.failures(), TrainingSection.of(runs)));
        runs.forEach(run -> sections.add(AnalysisSection.of(run, runs.size() > 1)));
        sections.add(evaluation.solutions());
        Map<String, Object> page = Map.of(
                "puzzle", runs.stream().map(RunFolder::puzzle).distinct().collect(Collectors.joining(", ")),
                "live", live,
                "warnings", warnings,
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
