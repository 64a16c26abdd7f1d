package org.unscramble.jobs.bench;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nd4j.linalg.dataset.api.MultiDataSet;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.devices.Gpus;
import org.unscramble.jobs.train.engines.Dl4jNetwork;
import org.unscramble.learning.Progress;
import org.unscramble.learning.training.NetworkSettings;
import org.unscramble.network.Network;
import org.unscramble.network.Targets;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.Processor;
import org.unscramble.network.training.Trainer;
import org.unscramble.search.Heuristic;
import org.unscramble.search.heuristics.BackEnd;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Features;
import org.unscramble.search.heuristics.ParallelHeuristic;

/** States per second on all cores, with random weights and random states. Each figure includes encoding the states. */
public final class Benchmark {
    /** For DL4J, and for each worker of the vector engine half of it, so that two cores take the same step. */
    private static final int BATCH = 1000;

    private static final int STATES = 10 * BATCH;
    private static final int AVERAGING_PERIOD = 20;
    private static final double MAX_TARGET = 4;

    private final int threads = Runtime.getRuntime().availableProcessors();
    private final Puzzle puzzle;
    private final Encoding encoding;
    private final Network network;
    private final Features features;
    private final byte[] states;
    private final Targets targets = Targets.ofValues(new float[STATES]);

    public Benchmark(NetworkSettings settings) {
        settings.features().requireDense("bench");
        this.puzzle = settings.puzzle();
        this.encoding = settings.encoding();
        this.features = settings.features();
        this.network = settings.initial(1);
        this.states = new byte[STATES * puzzle.stateBytes()];
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < STATES; i++) {
            System.arraycopy(puzzle.randomState(random), 0, states, i * puzzle.stateBytes(), puzzle.stateBytes());
            targets.values()[i] = (float) random.nextDouble(MAX_TARGET);
        }
    }

    public int threads() {
        return threads;
    }

    /**
     * Runs each workload for {@code each}, after half as long to warm up. Keys that end in "bytes" are memory, and the
     * others are rates.
     */
    public Map<String, Long> run(Duration each, int searchNodes, BackEnd inference, Progress progress) {
        SearchBenchmark searches = new SearchBenchmark(features, network, inference);
        Map<String, Supplier<LongSupplier>> workloads = new LinkedHashMap<>();
        workloads.put("train", this::train);
        workloads.put("peak", this::peak);
        workloads.put("infer", () -> infer(CpuNetwork.inFloats(features, network)));
        workloads.put("infer_fastest", () -> infer(inference.onCpu(features, network, Long.MAX_VALUE)));
        workloads.put("search", () -> searches.workload(searchNodes, threads));
        workloads.put("search_one_thread", () -> searches.workload(searchNodes, 1));
        workloads.put("search_tenfold", () -> searches.workload(10L * searchNodes, threads));
        workloads.put("dl4j_train", this::dl4jTrain);
        workloads.put("dl4j_infer", this::dl4jInfer);
        Map<String, Long> figures = new LinkedHashMap<>();
        workloads.forEach((name, source) -> {
            progress.update("Measuring", (double) figures.size() / (workloads.size() + 1), name);
            figures.put(name, perSecondWhenWarm(source.get(), each));
        });
        figures.put("search_bytes", searches.liveBytes(searchNodes, threads));
        figures.put("search_tenfold_bytes", searches.liveBytes(10L * searchNodes, threads));
        progress.update("Measuring", 1, "done");
        return figures;
    }

    /** The states that the multipliers could take through the dense layers in fp32, if they never waited. */
    private LongSupplier peak() {
        long weights = network.architecture().denseWeights();
        return () -> IntStream.range(0, threads)
                        .parallel()
                        .mapToLong(thread -> Processor.spin())
                        .sum()
                / weights;
    }

    /** Rounds as the vector engine plays them: each worker takes some steps, and then their states are averaged. */
    private LongSupplier train() {
        TrainingState[] state = {TrainingState.start(network)};
        return () -> {
            List<TrainingState> workers = IntStream.range(0, threads)
                    .parallel()
                    .mapToObj(worker -> fitRound(state[0]))
                    .toList();
            state[0] = TrainingState.average(workers);
            return (long) threads * AVERAGING_PERIOD * (BATCH / 2);
        };
    }

    private TrainingState fitRound(TrainingState start) {
        Trainer trainer = new Trainer(network.architecture(), encoding.active(), start);
        int[] inputs = encoded(STATES);
        for (int step = 0; step < AVERAGING_PERIOD; step++) {
            trainer.step(inputs, targets, step * (BATCH / 2), BATCH / 2, 1e-3, step);
        }
        return trainer.state();
    }

    private LongSupplier infer(CpuNetwork prepared) {
        Heuristic heuristic = new ParallelHeuristic(prepared::heuristic, threads);
        float[] costToGo = new float[STATES];
        return () -> {
            heuristic.estimate(states, 0, STATES, costToGo);
            return STATES;
        };
    }

    private LongSupplier dl4jTrain() {
        Dl4jNetwork dl4j = dl4j();
        return () -> {
            dl4j.graph().fit(dl4jBatch());
            return BATCH;
        };
    }

    private LongSupplier dl4jInfer() {
        Dl4jNetwork dl4j = dl4j();
        return () -> dl4j.graph().outputSingle(dl4jBatch().getFeatures(0)).rows();
    }

    /** Without batch normalisation, which would only slow it. */
    private Dl4jNetwork dl4j() {
        Dl4jNetwork dl4j = new Dl4jNetwork(network, false);
        Gpus.useThreads(threads);
        return dl4j;
    }

    private MultiDataSet dl4jBatch() {
        return Dl4jNetwork.dense(encoding, encoded(BATCH), targets, 0, BATCH);
    }

    private int[] encoded(int count) {
        int[] inputs = new int[count * encoding.active()];
        for (int i = 0; i < count; i++) {
            encoding.encode(states, i * puzzle.stateBytes(), inputs, i * encoding.active());
        }
        return inputs;
    }

    public static long perSecondWhenWarm(LongSupplier workload, Duration duration) {
        perSecond(workload, duration.dividedBy(2));
        return perSecond(workload, duration);
    }

    private static long perSecond(LongSupplier workload, Duration duration) {
        long start = System.nanoTime();
        long count = 0;
        do {
            count += workload.getAsLong();
        } while (System.nanoTime() - start < duration.toNanos());
        return Math.round((double) count * 1e9 / (double) (System.nanoTime() - start));
    }
}
