package org.unscramble.jobs.evaluate;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Symmetries;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.learning.evaluation.Partition;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.solver.Assembly;
import org.unscramble.search.solver.Fallbacks;
import org.unscramble.search.solver.RowSolver;
import org.unscramble.search.solver.Searches;
import org.unscramble.search.solver.Solver;
import org.unscramble.search.solver.SolverFactory;
import org.unscramble.search.states.Share;
import org.unscramble.search.states.SymmetricCopy;

/**
 * Lets several tasks search each state. The driver plans a state's passes, and each pass is a Spark job whose tasks need no
 * shuffle: each takes a {@link Share}. So the tasks of a pass all know the best length of the passes before it.
 */
record SpreadSolver(
        JavaSparkContext spark,
        Broadcast<SharedHeuristic> model,
        SolverFactory factory,
        Assembly search,
        int spread,
        Set<String> places) {
    /** A narrower beam takes less time than a task takes to start. */
    private static final int LEAST_WIDTH = 512;

    private static final int MOST_STATES_AT_ONCE = 64;

    /** Several states are searched at once, so that no core waits for the last task of a pass. */
    void solve(List<Partition> partitions, BiConsumer<Partition, String> finished) {
        ExecutorService planners = java.util.concurrent.Executors.newFixedThreadPool(
                Math.min(MOST_STATES_AT_ONCE, 2 + spark.defaultParallelism() / 2));
        CompletionService<Map.Entry<Partition, String>> done = new ExecutorCompletionService<>(planners);
        Supplier<Heuristic> heuristics = factory.heuristics();
        try {
            partitions.forEach(partition ->
                    done.submit(() -> Map.entry(partition, SolvePartition.rows(solver(heuristics), partition))));
            for (int left = partitions.size(); left > 0; left--) {
                Map.Entry<Partition, String> rows = done.take().get();
                finished.accept(rows.getKey(), rows.getValue());
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException("the evaluation failed", e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the evaluation was interrupted", e);
        } finally {
            planners.shutdownNow();
        }
    }

    /** A row whose own goal needs another search gets one on the driver, with the nodes of all the tasks. */
    private RowSolver solver(Supplier<Heuristic> heuristics) {
        Solver solver = new Solver(
                factory.puzzle(),
                () -> search.createWith(
                        (algorithm, cutoff) -> (start, budget) -> pass(algorithm, cutoff, start, budget),
                        factory.puzzle(),
                        factory.tables(),
                        heuristics.get()),
                search.budget(1),
                search.advice(),
                Fallbacks.NONE);
        return new RowSolver(
                model.value().spec(),
                solver,
                new Searches(
                        factory.puzzle(),
                        search,
                        factory.tables(),
                        factory.searches().guides(),
                        1));
    }

    private Outcome pass(Algorithm algorithm, Cutoff cutoff, byte[] start, Budget budget) {
        int tasks = algorithm instanceof BeamSearch.Settings beam
                ? Math.max(1, Math.min(spread, beam.width() / LEAST_WIDTH))
                : Math.min(
                        spread,
                        factory.puzzle().symmetries().map(Symmetries::count).orElse(1));
        Algorithm each = algorithm instanceof Algorithm.Resizable resizable
                ? resizable.sized(resizable.size() / tasks)
                : algorithm;
        Assembly onePass =
                search.with(new SearchSettings(each, Math.max(1, budget.maxNodes() / tasks), SearchSettings.ONE_PASS));
        spark.setJobDescription("A pass: " + algorithm.describe());
        List<Part> parts = spark.parallelize(IntStream.range(0, tasks).boxed().toList(), tasks)
                .map(new SearchShare(
                        model,
                        onePass,
                        cutoff,
                        start,
                        budget.timeout(),
                        tasks,
                        spark.isLocal() ? spark.defaultParallelism() : 0))
                .collect();
        parts.forEach(part -> places.add(part.place));
        return Outcome.bestOf(parts.stream().map(Part::outcome).toList());
    }

    private record Part(Outcome outcome, String place) {}

    /** A beam takes a share of the states at the first depth that fills it. Any other search takes a symmetric copy. */
    private record SearchShare(
            Broadcast<SharedHeuristic> model,
            Assembly search,
            Cutoff cutoff,
            byte[] start,
            Duration timeout,
            int tasks,
            int localCores)
            implements org.apache.spark.api.java.function.Function<Integer, Part> {
        @Override
        public Part call(Integer task) {
            Puzzle puzzle = model.value().puzzle();
            SharedHeuristic.Placed placed = model.value().forThisTask();
            Budget budget =
                    Budget.sharingHeap(search.search().maxNodes(), timeout, SolvePartition.tasksAtOnce(localCores));
            boolean takesACopy = task > 0 && !(search.search().algorithm() instanceof BeamSearch.Settings);
            Search pass =
                    search.pass(puzzle, SharedHeuristic.TABLES, placed.heuristic(), cutoff.of(new Share(task, tasks)));
            if (!takesACopy) {
                return new Part(pass.search(start, budget), placed.place());
            }
            SymmetricCopy copy = new SymmetricCopy(puzzle, start, task);
            Outcome outcome = pass.search(copy.state(), budget);
            return new Part(
                    outcome instanceof Outcome.Solved solved
                            ? new Outcome.Solved(copy.traceBack(solved.moves()).orElseThrow(), solved.nodes())
                            : outcome,
                    placed.place());
        }
    }
}
