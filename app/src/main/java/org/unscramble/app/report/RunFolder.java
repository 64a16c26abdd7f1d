package org.unscramble.app.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.analysis.Analysis;
import org.unscramble.learning.evaluation.EvaluationFolder;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.learning.evaluation.Summary;
import org.unscramble.learning.recipes.Recipe;
import org.unscramble.learning.rounds.MetricsTable;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.RecordedSettings;
import org.unscramble.search.model.Model;

/**
 * What the jobs have left in one folder so far.
 *
 * @param puzzle with its options, as on the command line
 * @param testsIdentity equal for evaluations of the same test set
 * @param warnings about files that are damaged or not a job's, and are left out
 */
record RunFolder(
        String name,
        String puzzle,
        List<Fact> setup,
        Optional<Metrics> metrics,
        Optional<Results> results,
        JsonNode analysis,
        Optional<String> testsIdentity,
        List<String> warnings) {
    private static final ObjectMapper JSON = new ObjectMapper();

    record Fact(String name, String value) {}

    static RunFolder read(String name, Location folder) {
        List<String> warnings = new ArrayList<>();
        JsonNode summary = json(folder.resolve(Summary.FILE.name()), warnings);
        JsonNode analysis = json(folder.resolve(Analysis.FILE.name()), warnings);
        JsonNode described = summary.isMissingNode() ? analysis : summary;
        Optional<Results> results = results(folder, summary, warnings);

        Config settings = RecordedSettings.read(folder);
        return new RunFolder(
                name,
                puzzle(described, settings),
                setup(folder, described, settings),
                metricsOfStages(folder, warnings).or(() -> metricsBeside(described.path("model"), folder)),
                results,
                analysis,
                results.flatMap(some -> Optional.ofNullable(
                                summary.path("tests_identity").textValue())
                        .or(new EvaluationFolder(folder)::testsIdentity)),
                warnings);
    }

    boolean isEmpty() {
        return metrics.isEmpty() && results.isEmpty() && analysis.isMissingNode();
    }

    private static <T> Optional<T> unlessDamaged(Supplier<T> reading, List<String> warnings) {
        try {
            return Optional.of(reading.get());
        } catch (InvalidInputException e) {
            warnings.add(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static JsonNode json(Location file, List<String> warnings) {
        return file.exists()
                ? unlessDamaged(() -> file.read(JSON::readTree), warnings).orElse(JSON.missingNode())
                : JSON.missingNode();
    }

    private static Optional<Results> results(Location folder, JsonNode summary, List<String> warnings) {
        EvaluationFolder evaluation = new EvaluationFolder(folder);
        Optional<Results> read = unlessDamaged(
                () -> {
                    Results results = new Results();
                    evaluation.readResultsSoFar(results::add);
                    return results;
                },
                warnings);
        Location file = folder.resolve(ResultsFormat.FILE);
        read.map(results -> results.summary).ifPresent(rows -> {
            if (file.exists() && rows.cases() != summary.path("cases").asLong(rows.cases())) {
                warnings.add(file + " has " + rows.cases() + " rows, but the evaluation had "
                        + summary.path("cases").asLong() + " states");
            } else if (evaluation.resultsWereChanged()) {
                warnings.add(file + " has changed since the evaluation wrote it");
            }
            if (rows.retried() > 0) {
                warnings.add(rows.retried() + " rows of " + file
                        + " are from a retry with another search, which their messages name");
            }
        });
        return read.filter(results -> results.summary.cases() > 0);
    }

    /** Of all stages that have begun. Those that a recipe skips come just before its last. */
    private static Optional<Metrics> metricsOfStages(Location folder, List<String> warnings) {
        Stream<Location> earlier = Stream.iterate(0, index -> index + 1)
                .map(index -> Recipe.folderOf(index, index + 2, folder).resolve(MetricsTable.FILE.name()))
                .takeWhile(Location::exists);
        return Stream.concat(
                        earlier,
                        Stream.of(folder.resolve(MetricsTable.FILE.name())).filter(Location::exists))
                .map(file -> unlessDamaged(() -> file.read(Metrics::read), warnings))
                .flatMap(Optional::stream)
                .reduce(Metrics::before);
    }

    /**
     * The training of a model from another folder, if it lies beside that model. A path may be relative to where the job
     * ran, which was often the folder above its own.
     */
    private static Optional<Metrics> metricsBeside(JsonNode model, Location folder) {
        String file = model.path("file").asText("");
        if (file.isEmpty()) {
            return Optional.empty();
        }
        return Stream.of(
                        folder.elsewhere(model.path("real_path").asText(file)),
                        folder.elsewhere(file),
                        folder.resolve("../").sibling(file))
                .flatMap(place ->
                        unlessDamaged(
                                () -> place.sibling(MetricsTable.FILE.name()).read(Metrics::read), new ArrayList<>())
                                .stream())
                .filter(metrics -> isTrainingOf(metrics, model))
                .findFirst();
    }

    /** A model that went on from another also counts the examples of that one. */
    private static boolean isTrainingOf(Metrics metrics, JsonNode model) {
        long examples = (long) metrics.last(Metrics.EXAMPLES);
        return examples
                == model.path("examples").asLong()
                        - model.path("earlier_examples").asLong();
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
        Location model = folder.resolve(ModelSource.FILE_NAME);
        return unlessDamaged(() -> model.read(Model::read).describeTraining(), new ArrayList<>())
                .orElse(
                        settings.hasPath("train.method")
                                ? text(settings, "train.method") + " on a " + text(settings, "network.shape")
                                        + " network"
                                : "");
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
