package org.unscramble.jobs.evaluate;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.unscramble.env.input.TestCase;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.learning.config.BackEnd;
import org.unscramble.learning.config.Settings;
import org.unscramble.learning.evaluation.Guide;
import org.unscramble.learning.evaluation.Partition;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.search.Budget;
import org.unscramble.search.Result;
import org.unscramble.search.model.SearchSettings;

/** Solves a few cases on Spark with one search after another, and keeps no file. */
public final class SearchTrials {
    private static final int MAX_PARTITIONS = 500;

    private final Driver driver;
    private final SparkSolver solver;

    public SearchTrials(Driver driver, Guide guide, Settings settings) {
        this.driver = driver;
        this.solver = new SparkSolver(
                driver.spark(Map.of()), SharedHeuristic.of(guide, BackEnd.from(settings)), guide.endgameChoice(), Budget.NO_TIMEOUT);
    }

    /** In the order of the cases. */
    public List<Result> solve(SearchSettings search, List<TestCase> cases) {
        driver.checkNotStopped();
        Map<Integer, List<Result>> hands = new TreeMap<>();
        solver.solve(
                search,
                Partition.deal(cases, MAX_PARTITIONS, 0),
                (partition, rows) ->
                        hands.put(partition.index(), ResultsFormat.parse(rows).orElseThrow()));
        return Partition.collect(List.copyOf(hands.values()));
    }
}
