package org.unscramble.jobs.bench;

import java.time.Duration;
import java.util.LinkedHashMap;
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
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.training.StepRules;
import org.unscramble.network.training.Trainer;
import org.unscramble.search.Heuristic;
import org.unscramble.search.heuristics.BackEnd;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Features;
import org.unscramble.search.heuristics.ParallelHeuristic;

/** States per second on all cores, with random weights and random states. Each figure includes encoding the states. */
public final class Benchmark {

    private static final int BATCH = 1000;

    private static final int STATES = 10 * BATCH;
    private static final int PIECE = 100;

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
        workloads.put("train", () -> train(threads));
        fewerThreads().forEach(some -> workloads.put("train" + suffix(some), () -> train(some)));
        workloads.put("peak", this::peak);
        workloads.put("infer", () -> infer(CpuNetwork.inFloats(features, network)));
        workloads.put("infer_fastest", () -> infer(inference.onCpu(features, network, Long.MAX_VALUE)));
        workloads.put("search", () -> searches.workload(searchNodes, threads));
        fewerThreads()
                .forEach(some -> workloads.put("search" + suffix(some), () -> searches.workload(searchNodes, some)));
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

    /** One, and the powers of two below all. */
    private IntStream fewerThreads() {
        return IntStream.iterate(1, some -> some == 1 || some < threads, some -> 2 * some);
    }

    /** For the key of a figure on so many threads. */
    private static String suffix(int threads) {
        return threads == 1 ? "_one_thread" : "_" + threads + "_threads";
    }

    /** Steps as one worker of the vector engine takes them. */
    private LongSupplier train(int some) {
        ThreadTeam team = new ThreadTeam(some);
        Trainer trainer = new Trainer(network.architecture(), encoding.active(), StepRules.PLAIN, team);
        TrainingState start = TrainingState.start(network);
        int[] inputs = new int[STATES * encoding.active()];
        return () -> {
            // From the start again, since random targets would soon leave most units dead.
            trainer.load(start);
            team.forEach(STATES / PIECE, piece -> encode(piece * PIECE, (piece + 1) * PIECE, inputs));
            for (int step = 0; step < STATES / BATCH; step++) {
                trainer.step(inputs, targets, step * BATCH, BATCH, 1e-3, step);
            }
            return STATES;
        };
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
        int[] inputs = new int[BATCH * encoding.active()];
        encode(0, BATCH, inputs);
        return Dl4jNetwork.dense(encoding, inputs, targets, 0, BATCH);
    }

    private void encode(int from, int to, int[] inputs) {
        for (int i = from; i < to; i++) {
            encoding.encode(states, i * puzzle.stateBytes(), inputs, i * encoding.active());
        }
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
