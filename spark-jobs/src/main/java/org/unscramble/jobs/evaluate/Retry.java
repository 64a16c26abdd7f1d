package org.unscramble.jobs.evaluate;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.unscramble.env.input.TestCase;
import org.unscramble.jobs.Driver;
import org.unscramble.learning.Progress;
import org.unscramble.learning.evaluation.EvaluationFolder;
import org.unscramble.learning.evaluation.Partition;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.search.Result;
import org.unscramble.search.Status;
import org.unscramble.search.solver.Assembly;

/** Solves again the cases of a finished evaluation that gave up, and puts their new rows in the place of the old. */
final class Retry {

    private final EvaluationFolder folder;
    private final Driver driver;
    private final Progress progress;
    private final Duration saveEvery;
    private final Optional<String> otherSearch;

    /** New rows by their position, until they are saved. */
    private final Map<Long, Result> unsaved = new HashMap<>();

    private long savedNanos = System.nanoTime();
    private long position;
    private long done;

    /** {@code otherSearch} describes the search, if that is not the evaluation's own. */
    Retry(EvaluationFolder folder, Driver driver, Progress progress, Duration saveEvery, Optional<String> otherSearch) {
        this.folder = folder;
        this.driver = driver;
        this.progress = progress;
        this.saveEvery = saveEvery;
        this.otherSearch = otherSearch;
    }

    void run(Survey survey, SparkSolver solver, Assembly search, int maxPartitions) {
        LongOpenHashSet gaveUp = positionsThatGaveUp();
        survey.forEachBatch(batch -> {
            List<Long> positions = new ArrayList<>();
            List<TestCase> cases = new ArrayList<>();
            for (TestCase test : batch) {
                if (gaveUp.contains(position++)) {
                    positions.add(position - 1);
                    cases.add(test);
                }
            }
            List<Partition> dealt = Partition.deal(cases, maxPartitions, 0);
            try {
                driver.checkNotStopped();
                solver.solve(search, dealt, (partition, rows) -> {
                    keep(
                            ResultsFormat.parse(rows).orElseThrow(),
                            row -> positions.get(partition.index() + row * dealt.size()));
                    progress.update(
                            "Solving", (double) done / gaveUp.size(), done + " of " + gaveUp.size() + " states");
                });
            } finally {
                save();
            }
        });
    }

    private LongOpenHashSet positionsThatGaveUp() {
        LongOpenHashSet positions = new LongOpenHashSet();
        AtomicLong next = new AtomicLong();
        ResultsFormat.read(folder.results(), result -> {
            long row = next.getAndIncrement();
            if (result.status() == Status.GAVE_UP) {
                positions.add(row);
            }
        });
        return positions;
    }

    private void keep(List<Result> rows, IntFunction<Long> positionOf) {
        for (int row = 0; row < rows.size(); row++, done++) {
            Result result = rows.get(row);
            unsaved.put(
                    positionOf.apply(row),
                    otherSearch
                            .map(search -> result.remarked(ResultsFormat.RETRIED + search))
                            .orElse(result));
        }
        if (System.nanoTime() - savedNanos >= saveEvery.toNanos()) {
            save();
        }
    }

    private void save() {
        if (unsaved.isEmpty()) {
            return;
        }
        driver.checkFolderIsOurs();
        folder.writeResults(file -> folder.results().read(in -> {
            Iterator<Result> rows = ResultsFormat.stream(in);
            for (long row = 0; rows.hasNext(); row++) {
                file.write(ResultsFormat.row(unsaved.getOrDefault(row, rows.next()))
                        .getBytes(UTF_8));
            }
            return rows;
        }));
        unsaved.clear();
        savedNanos = System.nanoTime();
    }
}
