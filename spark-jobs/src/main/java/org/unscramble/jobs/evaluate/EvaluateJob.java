package org.unscramble.jobs.evaluate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.input.TestCase;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.Progress;
import org.unscramble.jobs.config.ConfigFiles;
import org.unscramble.jobs.config.Fingerprint;
import org.unscramble.jobs.config.SearchRequest;
import org.unscramble.jobs.config.Settings;
import org.unscramble.jobs.devices.BackEnd;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.jobs.storage.Location;
import org.unscramble.jobs.storage.TestSet;
import org.unscramble.search.Budget;
import org.unscramble.search.Result;
import org.unscramble.search.SearchSettings;

/** Solves a test set on Spark, and writes results.csv and summary.json. A second start does only what is missing. */
public final class EvaluateJob {
    public static final String SUMMARY_FILE = "summary.json";

    private static final int SUMMARY_FORMAT_VERSION = 1;

    /** The driver holds this many cases at a time, which are one Spark job. A resumed evaluation relies on it. */
    private static final int CASES_AT_ONCE = 100_000;

    /** A finished evaluation. */
    public record Evaluation(Guide guide, Location tests, Location results, Summary summary) {}

    private final Settings configuration;
    private final SearchRequest request;
    private final int maxPartitions;
    private final BackEnd inference;
    private final Location out;
    private final Progress progress;
    private final PartsFolder parts;

    /** Checks the settings, and touches no file. */
    public EvaluateJob(Settings configuration, Location out, Progress progress) {
        this.configuration = configuration;
        this.request = SearchRequest.from(configuration);
        this.maxPartitions = configuration.smallCount("evaluate.partitions", 1, CASES_AT_ONCE);
        this.inference = BackEnd.from(configuration);
        this.out = out;
        this.progress = progress;
        this.parts = new PartsFolder(out);
    }

    /** Reads a test set through, which finds a bad file before any work is spent. */
    public record Survey(TestSet tests, long cases, long checksum) {
        public static Survey of(TestSet tests) {
            if (tests.file().isStream()) {
                throw new InvalidInputException(
                        tests.file() + " is a pipe, but the test set is read twice; save it as a file");
            }
            CRC32C content = new CRC32C();
            long cases = tests.forEach(test ->
                    content.update((test.id() + '\0' + test.text() + '\0' + test.optimal() + '\0').getBytes(UTF_8)));
            return new Survey(tests, cases, content.getValue());
        }
    }

    /** Those of results.csv, or until there is one, those of the finished partitions. */
    public static void readResultsSoFar(Location folder, Consumer<Result> action) {
        Location results = folder.resolve(ResultsFormat.FILE);
        if (results.exists()) {
            ResultsFormat.read(results, action);
        } else {
            new PartsFolder(folder).read(action);
        }
    }

    /** Whether the folder holds results, which are then of its model as that is now. */
    public boolean hasBegun() {
        return parts.hasResults();
    }

    public Evaluation run(Driver driver, Guide guide, Survey survey) {
        parts.claim(fingerprint(guide, survey));
        Location results = out.resolve(ResultsFormat.FILE);
        if (results.exists()) {
            progress.note("The evaluation in " + out + " is already complete");
        } else {
            writeConfiguration(guide);
            progress.note("Solving " + survey.cases() + (survey.cases() == 1 ? " state" : " states") + " with "
                    + guide.describeSearch() + (guide.model().isEmpty() ? ", guided by " + guide.identity() : ""));
            SharedHeuristic heuristic = guide.shared(inference);
            SparkSolver solver =
                    new SparkSolver(driver.spark(Map.of()), heuristic, guide.endgameChoice(), request.timeout());
            Feeder feeder = new Feeder(driver, solver, guide.search(), survey.cases());
            if (survey.tests().forEach(feeder::add) != survey.cases()) {
                throw new InvalidInputException(survey.tests().file() + " changed while it was being evaluated");
            }
            solver.places().ifPresent(places -> progress.note("Solved on " + places));
            parts.joinInto(results, feeder.deals);
        }
        Summary summary = new Summary();
        ResultsFormat.read(results, summary::add);
        Evaluation evaluation = new Evaluation(guide, survey.tests().file(), results, summary);
        writeSummary(evaluation);
        return evaluation;
    }

    private Fingerprint fingerprint(Guide guide, Survey survey) {
        Map<String, Object> values = new TreeMap<>(SearchRequest.asKeys(guide.search()));
        values.put("puzzle", guide.spec().toString());
        values.put("model", guide.identity());
        values.put("tests", survey.cases() + " states with checksum " + Long.toHexString(survey.checksum()));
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
    private void writeConfiguration(Guide guide) {
        Config evaluation = ConfigFactory.parseMap(SearchRequest.asKeys(guide.search()))
                .atKey("search")
                .withFallback(configuration
                        .with("search.heuristic", guide.model().isPresent() ? "network" : "classical")
                        .sections(List.of("puzzle", "rules", "input", "inference", "search", "evaluate")));
        Location file = out.resolve(Settings.FILE);
        Config earlier = file.exists() ? ConfigFiles.read(file, ConfigFactory.empty()) : ConfigFactory.empty();
        file.writeText(Settings.render(evaluation.withFallback(earlier)));
    }

    private void writeSummary(Evaluation evaluation) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("format_version", SUMMARY_FORMAT_VERSION)
                .put("tests", evaluation.tests().toString());
        evaluation.summary().addTo(json);
        evaluation.guide().describeIn(json);
        out.resolve(SUMMARY_FILE).writeText(json.toPrettyString() + "\n");
    }

    /** Cuts the stream of cases into partitions, and submits those that are not finished yet. */
    private final class Feeder {
        private final Driver driver;
        private final SparkSolver solver;
        private final SearchSettings search;
        private final long cases;
        private final Set<Integer> finished = parts.finished();
        private final List<TestCase> waiting = new ArrayList<>();
        private final List<Integer> deals = new ArrayList<>();
        private long seen;
        private long done;

        Feeder(Driver driver, SparkSolver solver, SearchSettings search, long cases) {
            this.search = search;
            this.driver = driver;
            this.solver = solver;
            this.cases = cases;
            if (!finished.isEmpty()) {
                long all = cases / CASES_AT_ONCE * maxPartitions + Math.min(cases % CASES_AT_ONCE, maxPartitions);
                progress.note("Resuming: " + finished.size() + " of " + all + " partitions are finished");
            }
        }

        void add(TestCase test) {
            waiting.add(test);
            if (++seen == cases || waiting.size() == CASES_AT_ONCE) {
                List<Partition> dealt = Partition.deal(waiting, maxPartitions, deals.size() * maxPartitions);
                deals.add(dealt.size());
                solve(dealt.stream()
                        .filter(partition -> !finished.contains(partition.index()))
                        .toList());
                waiting.clear();
            }
        }

        private void solve(List<Partition> missing) {
            done = seen
                    - missing.stream()
                            .mapToInt(partition -> partition.cases().length)
                            .sum();
            if (!missing.isEmpty()) {
                driver.checkNotStopped();
                showProgress();
                solver.solve(search, missing, (partition, rows) -> {
                    driver.checkFolderIsOurs();
                    parts.save(partition.index(), rows);
                    done += partition.cases().length;
                    showProgress();
                    progress.saved();
                });
            }
        }

        private void showProgress() {
            progress.update("Solving", (double) done / (double) cases, done + " of " + cases + " states");
        }
    }
}
