package org.unscramble.jobs.evaluate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.parameters.Key;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.data.ParquetResults;
import org.unscramble.learning.Progress;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.evaluation.EvaluationFolder;
import org.unscramble.learning.evaluation.Partition;
import org.unscramble.learning.evaluation.Summary;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.RecordedSettings;
import org.unscramble.search.Budget;
import org.unscramble.search.Status;
import org.unscramble.search.model.Model;
import org.unscramble.search.model.SearchKeys;
import org.unscramble.search.solver.Assembly;

/** Solves a test set on Spark, and writes results.csv and summary.json. A second start does only what is missing. */
public final class EvaluateJob {

    private static final int SUMMARY_FORMAT_VERSION = 1;

    /** What a retry must share with the evaluation. Its search may differ. */
    private static final List<String> SUBJECT =
            List.of(EvaluationFolder.PUZZLE, EvaluationFolder.MODEL, EvaluationFolder.TESTS);

    /** A finished evaluation. */
    public record Evaluation(EvaluatedSolver solver, Location tests, Location results, Summary summary) {}

    /** The keys of an evaluation. conf/defaults.conf explains each. */
    public record Keys(
            @Key(name = "evaluate.partitions", min = 1, max = Survey.BATCH)
            int partitions,

            @Key(name = "evaluate.spread", min = 1, max = 10_000)
            int spread,

            @Key(name = "evaluate.retry") boolean retries,

            @Key(
                    name = "evaluate.format",
                    oneOf = {"csv", "parquet"})
            String format,

            @Key(name = "checkpoint.every") Duration saveEvery) {}

    private final Keys keys;
    private final RecordedSettings configuration;
    private final Location out;
    private final Progress progress;
    private final EvaluationFolder folder;

    public EvaluateJob(Keys keys, RecordedSettings configuration, Location out, Progress progress) {
        this.keys = keys;
        this.configuration = configuration;
        this.out = out;
        this.progress = progress;
        this.folder = new EvaluationFolder(out);
    }

    /** Refuses a folder in which this job would have to replace what is not its own. */
    public void checkFolder() {
        folder.earlierWork();
        Summary.FILE.preparedIn(out);
        if (keys.format().equals("parquet")) {
            ParquetResults.in(out).prepare();
        }
    }

    /** Whether the folder holds results of this very model, which must then stay as it is. */
    public boolean hasBegunWith(Model model) {
        return folder.earlierWork()
                .filter(work -> work.current(EvaluationFolder.MODEL).equals(EvaluatedSolver.identityOf(model)))
                .isPresent();
    }

    public Evaluation run(Driver driver, EvaluatedSolver solver, Survey given) {
        checkFolder();
        if (keys.spread() > 1 && solver.model().isEmpty()) {
            throw new InvalidInputException("--spread shares out a model's search, and this search has no model");
        }
        Optional<Fingerprint> earlier = folder.earlierWork();
        Survey survey = earlier.map(work -> asItWasRead(given, work)).orElse(given);
        Fingerprint work = fingerprint(solver, survey);
        boolean complete = folder.results().exists();
        earlier.ifPresent(stored -> checkContinues(work, stored, complete));
        boolean sameSearch =
                earlier.map(stored -> work.differencesFrom(stored).isEmpty()).orElse(true);
        folder.prepare();
        if (!complete) {
            recordSettings(solver);
            folder.begin(work);
            solve(driver, solver, survey);
        }
        Summary summary = folder.summarise(survey);
        long gaveUp = summary.count(Status.GAVE_UP);
        if (keys.retries() && earlier.isPresent() && gaveUp > 0) {
            progress.note("Solving again the " + states(gaveUp) + " that gave up, with " + describeSearch(solver));
            new Retry(
                            folder,
                            driver,
                            progress,
                            keys.saveEvery(),
                            sameSearch ? Optional.empty() : Optional.of(describeSearch(solver)))
                    .run(survey, new SparkSolver(driver, solver, keys.spread()), search(solver), keys.partitions());
            summary = folder.summarise(survey);
        } else if (complete) {
            progress.note("The evaluation in " + out + " is already complete"
                    + (gaveUp > 0 ? "; add --retry to solve again the " + states(gaveUp) + " that gave up" : ""));
        }
        summary.warning().ifPresent(progress::note);
        Evaluation evaluation = new Evaluation(solver, survey.tests().file(), folder.results(), summary);
        // One that is there must not fall behind a retry.
        // The file is asked for first, so that a run without one does not need Parquet's jars.
        if (keys.format().equals("parquet")
                || (out.resolve(ParquetResults.NAME).exists()
                        && ParquetResults.in(out).isOurs())) {
            ParquetResults.in(out).copyFrom(folder.results());
        }
        writeSummary(evaluation, survey, sameSearch);
        return evaluation;
    }

    private static Survey asItWasRead(Survey survey, Fingerprint earlier) {
        String stored = earlier.current(EvaluationFolder.TESTS);
        return stored.equals(survey.identity())
                ? survey
                : Optional.of(survey.numbered())
                        .filter(numbered -> stored.equals(numbered.identity()))
                        .orElse(survey);
    }

    private void checkContinues(Fingerprint work, Fingerprint stored, boolean complete) {
        Fingerprint subject = work.laidOver(stored, SUBJECT);
        boolean mayRetry = complete && subject.differencesFrom(stored).isEmpty();
        (keys.retries() && complete ? subject : work)
                .checkContinues(
                        stored,
                        out,
                        "an evaluation",
                        (mayRetry ? "add --retry to use them for the states that gave up, " : "")
                                + "choose another --out, or delete it");
    }

    private void solve(Driver driver, EvaluatedSolver solver, Survey survey) {
        progress.note("Solving " + states(survey.cases()) + " with "
                + describeSearch(solver)
                + (solver.model().isEmpty()
                                && solver.factory()
                                        .assembly()
                                        .search()
                                        .algorithm()
                                        .needsHeuristic()
                        ? ", guided by " + solver.identity()
                        : ""));
        SparkSolver spark = new SparkSolver(driver, solver, keys.spread());
        int finished = folder.partCount();
        if (finished > 0) {
            long all = survey.cases() / Survey.BATCH * keys.partitions()
                    + Math.min(survey.cases() % Survey.BATCH, keys.partitions());
            progress.note("Resuming: " + finished + " of " + all + " partitions are finished");
        }
        List<Integer> deals = new ArrayList<>();
        AtomicLong done = new AtomicLong();
        Runnable showProgress = () -> progress.update(
                "Solving", done.doubleValue() / (double) survey.cases(), done + " of " + survey.cases() + " states");
        survey.forEachBatch(batch -> {
            List<Partition> dealt = Partition.deal(batch, keys.partitions(), deals.size() * keys.partitions());
            deals.add(dealt.size());
            List<Partition> missing = dealt.stream()
                    .filter(partition -> finished == 0 || !folder.holds(partition, progress))
                    .toList();
            done.addAndGet(batch.size()
                    - missing.stream()
                            .mapToLong(partition -> partition.cases().length)
                            .sum());
            driver.checkNotStopped();
            showProgress.run();
            spark.solve(search(solver), missing, (partition, rows) -> {
                driver.checkFolderIsOurs();
                folder.save(partition.index(), rows);
                done.addAndGet(partition.cases().length);
                showProgress.run();
                progress.saved();
            });
        });
        spark.places().ifPresent(places -> progress.note("Solved on " + places));
        folder.joinParts(deals);
    }

    private Assembly search(EvaluatedSolver solver) {
        Assembly ofOneTask = solver.factory().assembly();
        return ofOneTask.with(ofOneTask.search().times(keys.spread()));
    }

    private String describeSearch(EvaluatedSolver solver) {
        return solver.factory().describeSearch()
                + (keys.spread() > 1 ? ", in each of " + keys.spread() + " tasks" : "");
    }

    private Fingerprint fingerprint(EvaluatedSolver solver, Survey survey) {
        Duration timeout = solver.factory().assembly().timeout();
        Map<String, Object> values = new TreeMap<>(solver.factory().keys().values());
        values.put(EvaluationFolder.PUZZLE, solver.spec().toString());
        values.put(EvaluationFolder.MODEL, solver.identity());
        values.put(EvaluationFolder.TESTS, survey.identity());
        values.put("endgame", solver.factory().endgameDepth());
        values.put("spread", keys.spread());
        values.put("partitions", keys.partitions());
        values.put("timeout", timeout.equals(Budget.NO_TIMEOUT) ? "off" : timeout.toMillis() + "ms");
        return new Fingerprint(
                ConfigFactory.parseMap(values),
                ConfigFactory.parseMap(SearchKeys.defaults())
                        .withFallback(ConfigFactory.parseMap(Map.of("spread", 1))));
    }

    /** Keeps what a training job in the same folder wrote, and records the search as it was resolved. */
    private void recordSettings(EvaluatedSolver solver) {
        RecordedSettings recorded = configuration
                .with("search.heuristic", solver.model().isPresent() ? "network" : "classical")
                .with("search.scale", 1);
        for (Map.Entry<String, Object> key : solver.factory().keys().values().entrySet()) {
            recorded = recorded.with("search." + key.getKey(), key.getValue());
        }
        recorded.addTo(out, progress);
    }

    /** After a retry with another search, the summary still names the first, and the rows name the other. */
    private void writeSummary(Evaluation evaluation, Survey survey, boolean sameSearch) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("format_version", SUMMARY_FORMAT_VERSION)
                .put("tests", evaluation.tests().toString())
                .put("tests_identity", survey.identity());
        evaluation.summary().addTo(json);
        evaluation.solver().describeIn(json);
        ((ObjectNode) json.path("search"))
                .put("spread", keys.spread())
                .put("description", describeSearch(evaluation.solver()));
        Location file = out.resolve(Summary.FILE.name());
        if (!sameSearch) {
            json.set("search", firstSearch(file));
        }
        file.writeText(json.toPrettyString() + "\n");
    }

    private static JsonNode firstSearch(Location summary) {
        try {
            return Objects.requireNonNullElse(
                    summary.read(new ObjectMapper()::readTree).get("search"), JsonNodeFactory.instance.objectNode());
        } catch (InvalidInputException e) {
            return JsonNodeFactory.instance
                    .objectNode()
                    .put("description", "not known; see evaluation/fingerprint.json");
        }
    }

    private static String states(long count) {
        return count + (count == 1 ? " state" : " states");
    }
}
