package org.unscramble.jobs.devices;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.network.Heads;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.search.devices.DeviceChoice;
import org.unscramble.search.heuristics.BackEnd;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Features;
import org.unscramble.search.heuristics.LearnedHeuristic;
import org.unscramble.search.heuristics.Outputs;

/** A network as a broadcast value. Spark keeps one instance in each executor, which prepares the weights once. */
public final class SharedNetwork implements SharedHeuristic {
    private final PuzzleSpec puzzle;
    private final String encodingName;
    private final Network network;
    private final BackEnd backEnd;
    private final DeviceChoice device;
    private final long evaluations;
    private transient @Nullable CpuNetwork onCpu;
    private transient @Nullable Map<String, Inference> byDevice;

    /** @param evaluations how many a task may need, which decides whether integers are worth their preparation */
    public SharedNetwork(
            PuzzleSpec puzzle,
            String encodingName,
            Network network,
            BackEnd backEnd,
            DeviceChoice device,
            long evaluations) {
        this.device = device;
        this.evaluations = evaluations;
        this.puzzle = puzzle;
        this.encodingName = encodingName;
        this.network = network;
        this.backEnd = backEnd;
    }

    @Override
    public PuzzleSpec spec() {
        return puzzle;
    }

    @Override
    public Puzzle puzzle() {
        return Features.named(encodingName, puzzle.puzzle()).puzzle();
    }

    @Override
    public synchronized Placed forThisTask() {
        return placed(puzzle(), () -> onCpu = onCpu == null ? prepared(puzzle()) : onCpu);
    }

    @Override
    public synchronized Placed forThisTask(Puzzle towards) {
        return placed(towards, () -> prepared(towards));
    }

    /** ND4J is bound to a thread's GPU and cores. */
    @Override
    public boolean allowsHelpers() {
        return !usesNd4j();
    }

    private boolean usesNd4j() {
        return backEnd == BackEnd.DL4J
                || (backEnd == BackEnd.AUTO && device.kind() == DeviceChoice.Kind.AUTO && Gpus.areForThisTask());
    }

    private CpuNetwork prepared(Puzzle towards) {
        return backEnd.onCpu(new Features(towards, towards.encoding(encodingName)), network, evaluations);
    }

    private Placed placed(Puzzle towards, Supplier<CpuNetwork> withoutNd4j) {
        Heads heads = network.architecture().heads();
        Encoding encoding = towards.encoding(encodingName);
        if (usesNd4j()) {
            String place = Gpus.bindTask(1);
            byDevice = byDevice == null ? new HashMap<>() : byDevice;
            Inference inference =
                    byDevice.computeIfAbsent(place, unused -> new Nd4jInference(network, encoding.active()));
            return new Placed(
                    new LearnedHeuristic(towards, heads, Outputs.of(new Features(towards, encoding), inference)),
                    place);
        }
        CpuNetwork cpu = withoutNd4j.get();
        return Gpus.ofThisTask(device)
                .map(own -> new Placed(own.heuristic(cpu), Gpus.place() + " with " + own.name()))
                .orElseGet(() -> new Placed(cpu.heuristic(), Gpus.place() + " with " + cpu.description()));
    }
}
