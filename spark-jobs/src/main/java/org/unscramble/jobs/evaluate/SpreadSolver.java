package org.unscramble.jobs.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.unscramble.env.Symmetries;
import org.unscramble.jobs.devices.Cores;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.learning.evaluation.Partition;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.SearchSettings;
import org.unscramble.search.searches.beam.BeamSearch;
import org.unscramble.search.solver.Assembly;
import org.unscramble.search.solver.Fallbacks;
import org.unscramble.search.solver.RowSolver;
import org.unscramble.search.solver.Searches;
import org.unscramble.search.solver.Solver;
import org.unscramble.search.solver.SolverFactory;
import scala.reflect.ClassTag;

/**
 * Splits each state's search into shares. The driver plans a state's passes, and each pass is a Spark job that needs no
 * shuffle, so all shares of a pass know the best length of the passes before it. A pass has as many tasks as there are
 * cores for its state, which changes no result.
 */
record SpreadSolver(
        JavaSparkContext spark,
        Broadcast<SharedHeuristic> model,
        SolverFactory factory,
        Assembly search,
        int spread,
        Set<String> places) {
    /** Narrower beams find less together than one wide beam does. */
    private static final int LEAST_WIDTH = 512;

    private static final int MOST_STATES_AT_ONCE = 256;

    /** Several states are searched at once, so that no core waits for the last task of a pass. */
    void solve(List<Partition> partitions, BiConsumer<Partition, String> finished) {
        ExecutorService planners = java.util.concurrent.Executors.newFixedThreadPool(
                Math.min(MOST_STATES_AT_ONCE, spark.defaultParallelism() + 1));
        AtomicInteger unfinished = new AtomicInteger(partitions.size());
        CompletionService<Map.Entry<Partition, String>> done = new ExecutorCompletionService<>(planners);
        Supplier<Heuristic> heuristics = factory.heuristics();
        try {
            partitions.forEach(partition -> done.submit(
                    () -> Map.entry(partition, SolvePartition.rows(solver(heuristics, unfinished), partition))));
            for (int left = partitions.size(); left > 0; left--) {
                Map.Entry<Partition, String> rows = done.take().get();
                unfinished.decrementAndGet();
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
    private RowSolver solver(Supplier<Heuristic> heuristics, AtomicInteger unfinished) {
        Solver solver = new Solver(
                factory.puzzle(),
                () -> search.createWith(
                        (algorithm, cutoff) ->
                                (start, budget) -> pass(algorithm, cutoff, start, budget, unfinished.get()),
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

    private Outcome pass(Algorithm algorithm, Cutoff cutoff, byte[] start, Budget budget, int unfinished) {
        int shares = algorithm instanceof BeamSearch.Settings beam
                ? Math.max(1, Math.min(spread, beam.width() / LEAST_WIDTH))
                : Math.min(
                        spread,
                        factory.puzzle().symmetries().map(Symmetries::count).orElse(1));
        Algorithm each = algorithm instanceof Algorithm.Resizable resizable
                ? resizable.sized(resizable.size() / shares)
                : algorithm;
        Assembly ofAShare =
                search.with(new SearchSettings(each, Math.max(1, budget.maxNodes() / shares), SearchSettings.ONE_PASS));
        int states = Math.max(1, Math.min(MOST_STATES_AT_ONCE, unfinished));
        int tasks = Math.min(shares, (spark.defaultParallelism() + states - 1) / states);
        SearchShares task = new SearchShares(
                model,
                ofAShare,
                cutoff,
                start,
                budget.timeout(),
                shares,
                Cores.forEachOf(states * tasks, spark),
                spark.isLocal() ? spark.defaultParallelism() : 0);
        spark.setJobDescription("A pass: " + algorithm.describe());
        // Not map and collect, whose lambdas Spark would parse for closure cleaning in every pass.
        ClassTag<SearchShares.Searched> type = ClassTag.apply(SearchShares.Searched.class);
        List<SearchShares.Searched> parts = List.of((SearchShares.Searched[]) spark.sc()
                .runJob(
                        spark.parallelize(IntStream.range(0, shares).boxed().toList(), tasks)
                                .rdd(),
                        task,
                        type));
        parts.forEach(part -> places.add(part.place()));
        return Outcome.bestOf(parts.stream().map(SearchShares.Searched::outcome).toList());
    }
}
