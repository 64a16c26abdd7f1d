package org.unscramble.jobs.evaluate;

import java.io.Serializable;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.learning.evaluation.EndgameChoice;
import org.unscramble.learning.evaluation.Partition;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.search.Budget;
import org.unscramble.search.Status;
import org.unscramble.search.model.SearchSettings;
import org.unscramble.search.solver.Solver;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** The task: solves one partition on one core, and returns its rows of results.csv. */
final class SolvePartition extends AbstractFunction1<Iterator<Partition>, SolvePartition.Solved>
        implements Serializable {
    record Solved(String rows, String place) implements Serializable {}

    private final Broadcast<SharedHeuristic> model;
    private final SearchSettings search;
    private final EndgameChoice endgame;
    private final Duration timeout;

    /** In local mode, the cores that Spark was given; 0 on a cluster, where each executor knows its own. */
    private final int localCores;

    SolvePartition(
            Broadcast<SharedHeuristic> model,
            SearchSettings search,
            EndgameChoice endgame,
            Duration timeout,
            int localCores) {
        this.model = model;
        this.search = search;
        this.endgame = endgame;
        this.timeout = timeout;
        this.localCores = localCores;
    }

    @Override
    public Solved apply(Iterator<Partition> partition) {
        int cores = localCores > 0
                ? localCores
                : SparkEnv.get()
                        .conf()
                        .getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors());
        Budget budget = Budget.sharingHeap(
                search.maxNodes(),
                timeout,
                Math.max(1, cores / TaskContext.get().cpus()));
        Puzzle puzzle = model.value().puzzle();
        SharedHeuristic.Placed placed = model.value().forThisTask();
        Solver solver = new Solver(puzzle, search.create(puzzle, endgame.inTask(puzzle), placed::heuristic, 1), budget);
        return new Solved(
                Arrays.stream(partition.next().cases())
                        .map(solver::solve)
                        .map(result -> result.status() == Status.GAVE_UP
                                ? ResultsFormat.remarked(result, "then repeat the command with --retry")
                                : result)
                        .map(ResultsFormat::row)
                        .collect(Collectors.joining()),
                placed.place());
    }
}
