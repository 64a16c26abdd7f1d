package org.unscramble.search.heuristics;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.unscramble.env.InvalidInputException;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.cpu.PackedNetwork;
import org.unscramble.network.cpu.Processor;
import org.unscramble.network.onnx.EightBitNetwork;
import org.unscramble.search.Heuristic;

/** A network that is prepared for this processor once, and then gives each thread an evaluator of its own. */
public final class CpuNetwork {
    /** Below this many multiplications for a state, 8 bits gain too little. */
    private static final long LEAST_DENSE_WEIGHTS = 30_000;

    /** Rounding the weights takes about as long as 8 bits save in this many evaluations. */
    private static final long LEAST_EVALUATIONS = 50_000;

    /** In moves. The cube's solutions got no longer at an error of 0.13; the 24-puzzle's did at 0.22. */
    private static final double MOST_ERROR = 0.15;

    private final Features features;
    private final Network network;
    private final Supplier<Inference> evaluators;
    private final String description;

    private CpuNetwork(Features features, Network network, Supplier<Inference> evaluators, String description) {
        this.features = features;
        this.network = network;
        this.evaluators = evaluators;
        this.description = description;
    }

    public static CpuNetwork inFloats(Features features, Network network) {
        PackedNetwork packed = new PackedNetwork(network);
        return new CpuNetwork(
                features, network, () -> packed.evaluator(features.encoding().active()), Processor.description());
    }

    public static CpuNetwork inEightBits(Features features, Network network) {
        features.requireDense("8-bit inference");
        EightBitNetwork.obstacle().ifPresent(obstacle -> {
            throw new InvalidInputException("8-bit inference cannot run here: " + obstacle);
        });
        return quantised(features, network);
    }

    /** Needs ONNX Runtime only once it is evaluated. */
    private static CpuNetwork quantised(Features features, Network network) {
        EightBitNetwork quantised = new EightBitNetwork(
                network,
                Calibration.sampleFeatures(features),
                features.encoding().active());
        return new CpuNetwork(features, network, quantised::evaluator, "8-bit inference on " + Processor.description());
    }

    /**
     * In 8 bits if that is faster for up to so many evaluations, and accurate enough. Nothing is timed, so that the
     * choice, and with it every result, repeats.
     */
    public static CpuNetwork fastest(Features features, Network network, long evaluations) {
        CpuNetwork floats = inFloats(features, network);
        if (!network.architecture().isDense()
                || network.architecture().denseWeights() < LEAST_DENSE_WEIGHTS
                || evaluations < LEAST_EVALUATIONS) {
            return floats;
        }
        // The runtime loads while the weights are rounded.
        CompletableFuture<Optional<String>> obstacle = CompletableFuture.supplyAsync(EightBitNetwork::obstacle);
        CpuNetwork bytes = quantised(features, network);
        return obstacle.join().isEmpty() && Calibration.difference(features.puzzle(), floats, bytes) <= MOST_ERROR
                ? bytes
                : floats;
    }

    /** Such as "512-bit vector kernels". */
    public String description() {
        return description;
    }

    public Inference evaluator() {
        return evaluators.get();
    }

    public Heuristic heuristic() {
        return heuristic(evaluator());
    }

    public Heuristic heuristic(Inference evaluator) {
        return new LearnedHeuristic(
                features.puzzle(), features.encoding(), network.architecture().heads(), evaluator);
    }
}
