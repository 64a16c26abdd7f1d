package org.unscramble.jobs.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.Driver;
import org.unscramble.learning.Progress;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.evaluation.Partition;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.learning.storage.Checksums;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.tuning.TestBench;
import org.unscramble.learning.tuning.TuneSettings;
import org.unscramble.learning.tuning.Tuner;
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.Result;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.Assembly;
import org.unscramble.search.solver.SearchRequest;

/** Tries searches on Spark, and writes the model with the best for each effort. */
public record TuneJob(TuneSettings settings, SearchRequest request, Advice advice, Progress progress) {
    private static final int MAX_PARTITIONS = 500;

    /** The weights stay as they are. Nothing is written until every effort is chosen. */
    public ModelSource run(Driver driver, ModelSource source, Location out) {
        out.prepareFile();
        Optional<String> before = checksumOf(out);
        Model tuned = Tuner.tune(source.model(), settings, benchOf(driver, source), progress);
        driver.checkFolderIsOurs();
        if (!checksumOf(out).equals(before)) {
            throw new InvalidInputException(
                    out + " was written by something else during the tuning, and is left as it is");
        }
        out.write(tuned.toFile()::write);
        return ModelSource.of(out, tuned);
    }

    public TestBench benchOf(Driver driver, ModelSource source) {
        EvaluatedSolver solver = EvaluatedSolver.of(source, request, advice, progress);
        SparkSolver spark = new SparkSolver(driver, solver, 1);
        return new TestBench(
                (search, cases) -> {
                    driver.checkNotStopped();
                    Map<Integer, List<Result>> hands = new TreeMap<>();
                    spark.solve(
                            new Assembly(search, request.endgame(), Budget.NO_TIMEOUT, advice),
                            Partition.deal(cases, MAX_PARTITIONS, 0),
                            (partition, rows) -> hands.put(
                                    partition.index(), ResultsFormat.parse(rows).orElseThrow()));
                    return Partition.collect(List.copyOf(hands.values()));
                },
                solver.factory().endgameDepth());
    }

    private static Optional<String> checksumOf(Location file) {
        return Optional.of(file).filter(Location::exists).map(Checksums::of);
    }
}
