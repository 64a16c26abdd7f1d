package org.unscramble.jobs.train;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;
import org.unscramble.network.Network;

/** The driver's side of the work that executors do with a broadcast network: making examples, and probing. */
final class Executors {
    private final JavaSparkContext spark;
    private final TrainSettings settings;
    private final LongAccumulator targetNanos;
    private final Broadcast<Levels> levels;
    private @Nullable Network frozenSent;
    private @Nullable Broadcast<Network> frozenBroadcast;

    Executors(JavaSparkContext spark, TrainSettings settings) {
        this.spark = spark;
        this.settings = settings;
        this.levels = spark.broadcast(settings.levels());
        this.targetNanos = spark.sc().longAccumulator();
    }

    /** One block for each worker, computed when an engine asks for it. */
    JavaRDD<ExampleBlock> examples(Network frozen, long roundNumber, Round round) {
        targetNanos.reset();
        List<Integer> workers = IntStream.range(0, round.workers()).boxed().toList();
        return spark.parallelize(workers, workers.size())
                .map(new MakeExamples(
                        settings.method(),
                        settings.network(),
                        levels,
                        broadcast(frozen),
                        settings.seed(),
                        roundNumber,
                        round.examplesPerWorker(),
                        targetNanos));
    }

    /** The time that the last examples took, summed over the workers. */
    double targetSeconds() {
        return (double) targetNanos.sum() / 1e9;
    }

    List<Probe.Reading> read(Probe probe, Network network) {
        Broadcast<Network> current = spark.broadcast(network);
        // A local, so that the task does not take this object along.
        Broadcast<Levels> boards = levels;
        try {
            return spark.parallelize(probe.depths(), probe.depths().size())
                    .map(depth -> probe.read(
                            boards.value().appliedTo(probe.network().puzzle()),
                            probe.network().heuristic(current.value()),
                            depth))
                    .collect();
        } finally {
            current.destroy(false);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Only a replaced network is sent again.
    private Broadcast<Network> broadcast(Network frozen) {
        if (frozenBroadcast == null || frozen != frozenSent) {
            if (frozenBroadcast != null) {
                frozenBroadcast.destroy(false);
            }
            frozenBroadcast = spark.broadcast(frozen);
            frozenSent = frozen;
        }
        return frozenBroadcast;
    }

    private record MakeExamples(
            Method method,
            NetworkSettings network,
            Broadcast<Levels> levels,
            Broadcast<Network> frozen,
            long seed,
            long round,
            int count,
            LongAccumulator nanos)
            implements Function<Integer, ExampleBlock> {
        @Override
        public ExampleBlock call(Integer worker) {
            Network weights = frozen.value();
            long start = System.nanoTime();
            ExampleBlock block = method.examples(
                    levels.value().appliedTo(network.puzzle()),
                    network.encoding(),
                    network.heuristic(weights),
                    count,
                    RandomStreams.EXAMPLES.at(seed, round, worker));
            nanos.add(System.nanoTime() - start);
            return block;
        }
    }
}
