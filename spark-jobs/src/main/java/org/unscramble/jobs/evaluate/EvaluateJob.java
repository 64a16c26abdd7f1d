package org.unscramble.jobs.evaluate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.typesafe.config.Config;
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
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.learning.Progress;
import org.unscramble.learning.config.BackEnd;
import org.unscramble.learning.config.SearchRequest;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.evaluation.EvaluationFolder;
import org.unscramble.learning.evaluation.Guide;
import org.unscramble.learning.evaluation.LearnedGuide;
import org.unscramble.learning.evaluation.Partition;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.learning.evaluation.Summary;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.learning.storage.Fingerprint;
import org.unscramble.learning.storage.JobFile;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.RecordedSettings;
import org.unscramble.search.Budget;
import org.unscramble.search.Status;
import org.unscramble.search.model.Model;

/** Solves a test set on Spark, and writes results.csv and summary.json. A second start does only what is missing. */
public final class EvaluateJob {
    public static final JobFile SUMMARY =
            new JobFile("summary.json", "a summary", "{\n  \"format_version\" : 1,\n  \"tests\" : ");

    private static final int SUMMARY_FORMAT_VERSION = 1;

    /** What a retry must share with the evaluation. Its search may differ. */
    private static final List<String> SUBJECT =
            List.of(EvaluationFolder.PUZZLE, EvaluationFolder.MODEL, EvaluationFolder.TESTS);

    /** A finished evaluation. */
    public record Evaluation(Guide guide, Location tests, Location results, Summary summary) {}

    private final Settings configuration;
    private final SearchRequest request;
    private final int maxPartitions;
    private final boolean retries;
    private final Duration saveEvery;
    private final BackEnd inference;
    private final Location out;
    private final Progress progress;
    private final EvaluationFolder folder;

    /** Checks the settings, and touches no file. */
    public EvaluateJob(Settings configuration, Location out, Progress progress) {
        this.configuration = configuration;
        this.request = SearchRequest.from(configuration);
        this.maxPartitions = configuration.smallCount("evaluate.partitions", 1, Survey.BATCH);
        this.retries = configuration.flag("evaluate.retry");
        this.saveEvery = configuration.duration("checkpoint.every");
        this.inference = BackEnd.from(configuration);
        this.out = out;
        this.progress = progress;
        this.folder = new EvaluationFolder(out);
    }

    /** Refuses a folder in which this job would have to replace what is not its own. */
    public void checkFolder() {
        folder.earlierWork();
        SUMMARY.preparedIn(out);
    }

    /** Whether the folder holds results of this very model, which must then stay as it is. */
    public boolean hasBegunWith(Model model) {
        return folder.earlierWork()
                .filter(work -> work.current(EvaluationFolder.MODEL).equals(LearnedGuide.identityOf(model)))
                .isPresent();
    }

    public Evaluation run(Driver driver, Guide guide, Survey given) {
        checkFolder();
        Optional<Fingerprint> earlier = folder.earlierWork();
        Survey survey = earlier.map(work -> asItWasRead(given, work)).orElse(given);
        Fingerprint work = fingerprint(guide, survey);
        boolean complete = folder.results().exists();
        earlier.ifPresent(stored -> checkContinues(work, stored, complete));
        boolean sameSearch =
                earlier.map(stored -> work.differencesFrom(stored).isEmpty()).orElse(true);
        folder.prepare();
        if (complete) {
            folder.checkResults(survey);
        } else {
            recordSettings(guide);
            folder.begin(work);
            solve(driver, guide, survey);
        }
        Summary summary = summarise();
        long gaveUp = summary.count(Status.GAVE_UP);
        if (retries && earlier.isPresent() && gaveUp > 0) {
            progress.note("Solving again the " + states(gaveUp) + " that gave up, with " + guide.describeSearch());
            new Retry(
                            folder,
                            driver,
                            progress,
                            saveEvery,
                            sameSearch ? Optional.empty() : Optional.of(guide.describeSearch()))
                    .run(survey, solver(driver, guide), guide.search(), maxPartitions);
            summary = summarise();
        } else if (complete) {
            progress.note("The evaluation in " + out + " is already complete"
                    + (gaveUp > 0 ? "; add --retry to solve again the " + states(gaveUp) + " that gave up" : ""));
        }
        Evaluation evaluation = new Evaluation(guide, survey.tests().file(), folder.results(), summary);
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
        (retries && complete ? subject : work)
                .checkContinues(
                        stored,
                        out,
                        "an evaluation",
                        (mayRetry ? "add --retry to use them for the states that gave up, " : "")
                                + "choose another --out, or delete it");
    }

    private void solve(Driver driver, Guide guide, Survey survey) {
        progress.note("Solving " + states(survey.cases()) + " with " + guide.describeSearch()
                + (guide.model().isEmpty() ? ", guided by " + guide.identity() : ""));
        SparkSolver solver = solver(driver, guide);
        int finished = folder.partCount();
        if (finished > 0) {
            long all = survey.cases() / Survey.BATCH * maxPartitions
                    + Math.min(survey.cases() % Survey.BATCH, maxPartitions);
            progress.note("Resuming: " + finished + " of " + all + " partitions are finished");
        }
        List<Integer> deals = new ArrayList<>();
        AtomicLong done = new AtomicLong();
        Runnable showProgress = () -> progress.update(
                "Solving", done.doubleValue() / (double) survey.cases(), done + " of " + survey.cases() + " states");
        survey.forEachBatch(batch -> {
            List<Partition> dealt = Partition.deal(batch, maxPartitions, deals.size() * maxPartitions);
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
            solver.solve(guide.search(), missing, (partition, rows) -> {
                driver.checkFolderIsOurs();
                folder.save(partition.index(), rows);
                done.addAndGet(partition.cases().length);
                showProgress.run();
                progress.saved();
            });
        });
        solver.places().ifPresent(places -> progress.note("Solved on " + places));
        folder.joinParts(deals);
    }

    private SparkSolver solver(Driver driver, Guide guide) {
        SharedHeuristic heuristic = SharedHeuristic.of(guide, inference);
        return new SparkSolver(driver.spark(Map.of()), heuristic, guide.endgameChoice(), request.timeout());
    }

    private Summary summarise() {
        Summary summary = new Summary();
        ResultsFormat.read(folder.results(), summary::add);
        return summary;
    }

    private Fingerprint fingerprint(Guide guide, Survey survey) {
        Map<String, Object> values = new TreeMap<>(SearchRequest.asKeys(guide.search()));
        values.put(EvaluationFolder.PUZZLE, guide.spec().toString());
        values.put(EvaluationFolder.MODEL, guide.identity());
        values.put(EvaluationFolder.TESTS, survey.identity());
        values.put("endgame", guide.endgameDepth());
        values.put("partitions", maxPartitions);
        values.put(
                "timeout",
                request.timeout().equals(Budget.NO_TIMEOUT)
                        ? "off"
                        : request.timeout().toMillis() + "ms");
        return new Fingerprint(ConfigFactory.parseMap(values));
    }

    /** Keeps what a training job in the same folder wrote, and records the search as it was resolved. */
    private void recordSettings(Guide guide) {
        Config evaluation = ConfigFactory.parseMap(SearchRequest.asKeys(guide.search()))
                .atKey("search")
                .withFallback(configuration
                        .with("search.heuristic", guide.model().isPresent() ? "network" : "classical")
                        .with("evaluate.retry", false)
                        .sections(List.of("puzzle", "rules", "input", "inference", "search", "evaluate")));
        RecordedSettings recorded = new RecordedSettings(out);
        recorded.write(evaluation.withFallback(recorded.read()), configuration, progress);
    }

    /** After a retry with another search, the summary still names the first, and the rows name the other. */
    private void writeSummary(Evaluation evaluation, Survey survey, boolean sameSearch) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("format_version", SUMMARY_FORMAT_VERSION)
                .put("tests", evaluation.tests().toString())
                .put("tests_identity", survey.identity());
        evaluation.summary().addTo(json);
        evaluation.guide().describeIn(json);
        Location file = out.resolve(SUMMARY.name());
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
