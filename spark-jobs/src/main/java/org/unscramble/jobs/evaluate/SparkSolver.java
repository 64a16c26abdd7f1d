package org.unscramble.jobs.evaluate;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.RDD;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.devices.Gpus;
import org.unscramble.jobs.devices.PlaceList;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.jobs.devices.SharedNetwork;
import org.unscramble.learning.evaluation.EvaluatedSolver;
import org.unscramble.learning.evaluation.Partition;
import org.unscramble.search.heuristics.BoundHeuristic;
import org.unscramble.search.solver.Assembly;
import org.unscramble.search.solver.SolverFactory;
import scala.Function0;
import scala.Function2;
import scala.collection.JavaConverters;
import scala.runtime.BoxedUnit;

/** Solves partitions on Spark, and hands over each one's rows as soon as its task ends. */
final class SparkSolver {
    private static final long POLL_MILLIS = 50;

    private final JavaSparkContext spark;
    private final Broadcast<SharedHeuristic> model;

    private final Set<String> places = Collections.synchronizedSet(new TreeSet<>());

    private final SolverFactory factory;
    private final int spread;

    /** With a {@code spread} above 1, so many tasks search each state. */
    SparkSolver(Driver driver, EvaluatedSolver solver, int spread) {
        this.factory = solver.factory().onCpu();
        this.spread = spread;
        SharedHeuristic shared = factory.model()
                .<SharedHeuristic>map(trained -> new SharedNetwork(
                        solver.spec(),
                        trained.encoding().name(),
                        trained.network(),
                        factory.inference(),
                        solver.factory().device(),
                        factory.assembly().search().maxNodes()))
                .orElseGet(() -> {
                    if (!factory.keys().settings().algorithm().needsHeuristic()) {
                        return new SharedHeuristic.Blind(solver.spec());
                    }
                    // This builds the driver's tables first, where the user sees the progress.
                    BoundHeuristic.ofBaseline(factory.puzzle(), factory.tables());
                    return new SharedHeuristic.OfBaseline(solver.spec());
                });
        this.spark = driver.spark(Map.of());
        Gpus.announce(solver.factory().device(), spark, factory.tables().warnings());
        this.model = spark.broadcast(shared);
    }

    /** Calls {@code finished} on this thread, once for each partition, in any order. */
    void solve(Assembly search, List<Partition> partitions, BiConsumer<Partition, String> finished) {
        if (partitions.isEmpty()) {
            return;
        }
        if (spread > 1) {
            new SpreadSolver(spark, model, factory, search, spread, places).solve(partitions, finished);
            return;
        }
        SolvePartition task = new SolvePartition(model, search, spark.isLocal() ? spark.defaultParallelism() : 0);
        BlockingQueue<Map.Entry<Integer, SolvePartition.Solved>> arrived = new LinkedBlockingQueue<>();

        spark.setJobDescription("Solving " + partitions.size() + " partitions");
        SimpleFutureAction<?> job =
                submit(spark.parallelize(partitions, partitions.size()).rdd(), task, (index, rows) -> {
                    arrived.add(Map.entry((Integer) index, rows));
                    return BoxedUnit.UNIT;
                });
        try {
            for (int left = partitions.size(); left > 0; ) {
                Map.Entry<Integer, SolvePartition.Solved> next = arrived.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (next != null) {
                    finished.accept(
                            partitions.get(next.getKey()), next.getValue().rows());
                    places.add(next.getValue().place());
                    left--;
                } else if (job.isCompleted() && arrived.isEmpty()) {
                    throw new IllegalStateException(
                            "the evaluation failed", job.value().get().failed().get());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the evaluation was interrupted", e);
        }
    }

    /**
     * The Java API has no action that reports partitions one by one. Scala's has another kind of Seq in its signature in
     * Spark 4 than in Spark 3, so it is found by its name.
     */
    private SimpleFutureAction<?> submit(
            RDD<Partition> partitions,
            SolvePartition task,
            Function2<Object, SolvePartition.Solved, BoxedUnit> finished) {
        Object all = JavaConverters.asScalaBuffer(IntStream.range(0, partitions.getNumPartitions())
                        .<Object>mapToObj(i -> i)
                        .toList())
                .toList();
        Function0<BoxedUnit> result = () -> BoxedUnit.UNIT;
        try {
            return (SimpleFutureAction<?>) Stream.of(SparkContext.class.getMethods())
                    .filter(method -> method.getName().equals("submitJob"))
                    .findFirst()
                    .orElseThrow()
                    .invoke(spark.sc(), partitions, task, all, finished, result);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the evaluation did not start", e);
        }
    }

    /** Where the tasks so far have run, and with what. */
    Optional<String> places() {
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of(PlaceList.list(places).replace("executor driver", "this machine"));
    }
}
