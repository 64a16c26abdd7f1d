package org.unscramble.jobs.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.analysis.Analysis;
import org.unscramble.jobs.config.ConfigFiles;
import org.unscramble.jobs.config.Settings;
import org.unscramble.jobs.evaluate.EvaluateJob;
import org.unscramble.jobs.storage.Location;
import org.unscramble.jobs.train.MetricsTable;
import org.unscramble.jobs.train.TrainJob;
import org.unscramble.search.Model;

/**
 * What the jobs have left in one folder so far.
 *
 * @param puzzle with its options, as on the command line
 */
record RunFolder(
        String name,
        String puzzle,
        List<Fact> setup,
        Optional<Metrics> metrics,
        Optional<Results> results,
        JsonNode analysis) {
    private static final ObjectMapper JSON = new ObjectMapper();

    record Fact(String name, String value) {}

    /** {@code model} is the file of one that was trained elsewhere, whose training is shown if it lies beside it. */
    static RunFolder read(String name, Location folder, Optional<Location> model) {
        JsonNode summary = json(folder.resolve(EvaluateJob.SUMMARY_FILE));
        JsonNode analysis = json(folder.resolve(Analysis.FILE));
        Results results = new Results();
        EvaluateJob.readResultsSoFar(folder, results::add);
        Location own = folder.resolve(MetricsTable.FILE);
        Optional<Metrics> metrics = own.exists()
                ? Optional.of(own.read(Metrics::read))
                : model.flatMap(file -> metricsBeside(
                        file, summary.path("model").path("examples").asLong()));
        Location file = folder.resolve(Settings.FILE);
        Config settings = file.exists() ? ConfigFiles.read(file, ConfigFactory.empty()) : ConfigFactory.empty();
        JsonNode described = summary.isMissingNode() ? analysis : summary;
        return new RunFolder(
                name,
                puzzle(described, settings),
                setup(folder, described, settings),
                metrics,
                Optional.of(results).filter(some -> some.summary.cases() > 0),
                analysis);
    }

    boolean isEmpty() {
        return metrics.isEmpty() && results.isEmpty() && analysis.isMissingNode();
    }

    private static JsonNode json(Location file) {
        return file.exists() ? file.read(JSON::readTree) : JSON.missingNode();
    }

    /** A file that is unreadable, or of another training, only lies there. */
    private static Optional<Metrics> metricsBeside(Location model, long examples) {
        Location file = model.sibling(MetricsTable.FILE);
        try {
            return Optional.of(file.read(Metrics::read))
                    .filter(metrics -> (long) metrics.last(Metrics.EXAMPLES) == examples);
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    private static String puzzle(JsonNode described, Config settings) {
        StringBuilder text = new StringBuilder(described.path("puzzle").asText(text(settings, "puzzle")));
        for (String option : List.of("metric", "moves")) {
            String value = described.path("options").path(option).asText(text(settings, "rules." + option));
            text.append(value.isEmpty() || value.equals("quarter") ? "" : " --" + option + " " + value);
        }
        return text.toString();
    }

    private static List<Fact> setup(Location folder, JsonNode described, Config settings) {
        JsonNode search = described.path("search");
        return Stream.of(
                        new Fact("Test set", described.path("tests").asText("")),
                        new Fact("Model", described.path("model").path("file").asText("")),
                        new Fact(
                                "Training",
                                described.path("model").has("description")
                                        ? described
                                                .path("model")
                                                .path("description")
                                                .asText()
                                        : training(folder, settings)),
                        new Fact("Baseline", described.path("baseline").asText("")),
                        new Fact("Search", search.path("description").asText(pairs(search))))
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }

    private static String training(Location folder, Config settings) {
        Location model = folder.resolve(TrainJob.MODEL_FILE);
        if (model.exists()) {
            return model.read(Model::read).describeTraining();
        }
        return settings.hasPath("train.method")
                ? text(settings, "train.method") + " on a " + text(settings, "network.shape") + " network"
                : "";
    }

    private static String pairs(JsonNode object) {
        List<String> pairs = new ArrayList<>();
        object.properties()
                .forEach(pair -> pairs.add(pair.getKey() + " " + pair.getValue().asText()));
        return String.join(", ", pairs);
    }

    private static String text(Config settings, String key) {
        return settings.hasPath(key) ? settings.getValue(key).unwrapped().toString() : "";
    }
}
