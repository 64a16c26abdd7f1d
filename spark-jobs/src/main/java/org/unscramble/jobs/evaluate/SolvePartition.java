package org.unscramble.jobs.evaluate;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.learning.evaluation.Partition;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.search.Budget;
import org.unscramble.search.Status;
import org.unscramble.search.solver.Assembly;
import org.unscramble.search.solver.Fallbacks;
import org.unscramble.search.solver.RowSolver;
import org.unscramble.search.solver.Searches;
import org.unscramble.search.solver.Solver;
import scala.Function1;
import scala.collection.Iterator;

/** The task: solves one partition on one core, and returns its rows of results.csv. On a cluster {@code localCores} is 0. */
record SolvePartition(Broadcast<SharedHeuristic> model, Assembly search, int localCores)
        implements Function1<Iterator<Partition>, SolvePartition.Solved>, Serializable {
    record Solved(String rows, String place) implements Serializable {}

    @Override
    public Solved apply(Iterator<Partition> partition) {
        Budget budget = search.budget(tasksAtOnce(localCores));
        Puzzle puzzle = model.value().puzzle();
        SharedHeuristic.Placed placed = model.value().forThisTask();
        Solver solver = new Solver(
                puzzle,
                () -> search.create(puzzle, SharedHeuristic.TABLES, placed::heuristic, 1),
                budget,
                search.advice(),
                Fallbacks.NONE);
        Searches searches = new Searches(
                puzzle, search, SharedHeuristic.TABLES, towards -> model.value().forThisTask(towards)::heuristic, 1);
        return new Solved(
                rows(new RowSolver(model.value().spec(), solver, searches), partition.next()), placed.place());
    }

    /** Those that share this task's heap. */
    static int tasksAtOnce(int localCores) {
        int cores = localCores > 0
                ? localCores
                : SparkEnv.get()
                        .conf()
                        .getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors());
        return Math.max(1, cores / TaskContext.get().cpus());
    }

    static String rows(RowSolver solver, Partition partition) {
        return Arrays.stream(partition.cases())
                .map(solver::solve)
                .map(result -> result.status() == Status.GAVE_UP
                        ? result.remarked("then repeat the command with --retry")
                        : result)
                .map(ResultsFormat::row)
                .collect(Collectors.joining());
    }
}
