package org.unscramble.jobs.devices;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.jobs.config.Settings;
import org.unscramble.network.Heads;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.cpu.PackedNetwork;
import org.unscramble.network.cpu.Processor;
import org.unscramble.search.Features;
import org.unscramble.search.heuristics.LearnedHeuristic;

/** A network as a broadcast value. Spark keeps one instance in each executor, which prepares the weights once. */
public final class SharedNetwork implements SharedHeuristic {
    /** What computes estimates. */
    public enum BackEnd {
        AUTO,
        VECTOR,
        DL4J;

        public static BackEnd from(Settings settings) {
            return valueOf(settings.choice("inference", List.of("auto", "vector", "dl4j"))
                    .toUpperCase(Locale.ROOT));
        }
    }

    private final PuzzleSpec puzzle;
    private final String encodingName;
    private final Network network;
    private final BackEnd backEnd;
    private transient @Nullable PackedNetwork packed;
    private transient @Nullable Map<String, Inference> byDevice;

    public SharedNetwork(PuzzleSpec puzzle, String encodingName, Network network, BackEnd backEnd) {
        this.puzzle = puzzle;
        this.encodingName = encodingName;
        this.network = network;
        this.backEnd = backEnd;
    }

    @Override
    public Puzzle puzzle() {
        return Features.named(encodingName, puzzle.puzzle()).puzzle();
    }

    @Override
    public synchronized Placed forThisTask() {
        Heads heads = network.architecture().heads();
        Encoding encoding = puzzle().encoding(encodingName);
        if (backEnd == BackEnd.DL4J || (backEnd == BackEnd.AUTO && Gpus.areForThisTask())) {
            String place = Gpus.bindTask();
            byDevice = byDevice == null ? new HashMap<>() : byDevice;
            Inference inference =
                    byDevice.computeIfAbsent(place, device -> new Nd4jInference(network, encoding.active()));
            return new Placed(new LearnedHeuristic(puzzle(), encoding, heads, inference), place);
        }
        packed = packed == null ? new PackedNetwork(network) : packed;
        return new Placed(
                new LearnedHeuristic(puzzle(), encoding, heads, packed.evaluator(encoding.active())),
                Gpus.place() + " with " + Processor.description());
    }
}
