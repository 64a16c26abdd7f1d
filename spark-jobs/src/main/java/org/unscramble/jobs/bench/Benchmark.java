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
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.Progress;
import org.unscramble.jobs.devices.Gpus;
import org.unscramble.jobs.train.NetworkSettings;
import org.unscramble.jobs.train.engines.Dl4jNetwork;
import org.unscramble.network.Network;
import org.unscramble.network.Targets;
import org.unscramble.network.TrainingState;
import org.unscramble.network.cpu.PackedNetwork;
import org.unscramble.network.cpu.Trainer;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Search;
import org.unscramble.search.heuristics.LearnedHeuristic;
import org.unscramble.search.heuristics.ParallelHeuristic;
import org.unscramble.search.searches.BatchWeightedAStar;

/** States per second on all cores, with random weights and random states. Each figure includes encoding the states. */
public final class Benchmark {
    /** For DL4J, and for each worker of the vector engine half of it, so that two cores take the same step. */
    private static final int BATCH = 1000;

    private static final int STATES = 10 * BATCH;
    private static final int AVERAGING_PERIOD = 20;
    private static final int SEARCH_NODES = 300_000;
    private static final double MAX_TARGET = 4;

    private final int threads = Runtime.getRuntime().availableProcessors();
    private final Puzzle puzzle;
    private final Encoding encoding;
    private final Network network;
    private final byte[] states;
    private final Targets targets = Targets.ofValues(new float[STATES]);

    public Benchmark(NetworkSettings settings) {
        if (settings.architecture().window() != null) {
            throw new InvalidInputException("bench measures dense networks; choose another network.encoding");
        }
        this.puzzle = settings.puzzle();
        this.encoding = settings.encoding();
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

    /** Runs each workload for {@code each}, after half as long to warm up. */
    public Map<String, Long> run(Duration each, Progress progress) {
        Map<String, Supplier<LongSupplier>> workloads = new LinkedHashMap<>();
        workloads.put("train", this::train);
        workloads.put("infer", this::infer);
        workloads.put("search", this::search);
        workloads.put("dl4j_train", this::dl4jTrain);
        workloads.put("dl4j_infer", this::dl4jInfer);
        Map<String, Long> rates = new LinkedHashMap<>();
        int finished = 0;
        for (Map.Entry<String, Supplier<LongSupplier>> entry : workloads.entrySet()) {
            progress.update("Measuring", (double) finished++ / workloads.size(), entry.getKey());
            LongSupplier workload = entry.getValue().get();
            perSecond(workload, each.dividedBy(2));
            long rate = perSecond(workload, each);
            rates.put(entry.getKey(), rate);
            if (entry.getKey().equals("infer")) {
                // fp32 is the only path, and so the fastest.
                rates.put("infer_fastest", rate);
            }
        }
        progress.update("Measuring", 1, "done");
        return rates;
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
        int[] features = features(STATES);
        for (int step = 0; step < AVERAGING_PERIOD; step++) {
            trainer.step(features, targets, step * (BATCH / 2), BATCH / 2, 1e-3, step);
        }
        return trainer.state();
    }

    private LongSupplier infer() {
        Heuristic heuristic = heuristic();
        float[] costToGo = new float[STATES];
        return () -> {
            heuristic.estimate(states, 0, STATES, costToGo);
            return STATES;
        };
    }

    /** An untrained network finds nothing, so each search runs to the end of its budget. */
    private LongSupplier search() {
        Search search = new BatchWeightedAStar(puzzle, heuristic(), 0.6, BATCH);
        SplittableRandom random = new SplittableRandom(2);
        Budget budget = Budget.sharingHeap(SEARCH_NODES, Budget.NO_TIMEOUT, 1);
        return () -> search.search(puzzle.randomState(random), budget).nodes();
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
        return Dl4jNetwork.dense(encoding, features(BATCH), targets, 0, BATCH);
    }

    private Heuristic heuristic() {
        PackedNetwork packed = new PackedNetwork(network);
        return new ParallelHeuristic(
                () -> new LearnedHeuristic(
                        puzzle, encoding, network.architecture().heads(), packed.evaluator(encoding.active())),
                threads);
    }

    private int[] features(int count) {
        int[] features = new int[count * encoding.active()];
        for (int i = 0; i < count; i++) {
            encoding.encode(states, i * puzzle.stateBytes(), features, i * encoding.active());
        }
        return features;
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
