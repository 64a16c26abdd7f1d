package org.unscramble.jobs.evaluate;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.jobs.storage.ModelSource;
import org.unscramble.network.Network;
import org.unscramble.network.cpu.PackedNetwork;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Model;
import org.unscramble.search.heuristics.LearnedHeuristic;

/** A model as a broadcast value: Spark keeps one instance in each executor, which packs the weights once. */
final class SharedModel implements Serializable {
    private final PuzzleSpec puzzle;
    private final String encodingName;
    private final Network network;
    private transient @Nullable PackedNetwork packed;

    SharedModel(ModelSource source) {
        Model model = source.model();
        this.puzzle = source.puzzle();
        this.encodingName = model.encoding().name();
        this.network = model.network();
    }

    Puzzle puzzle() {
        return puzzle.puzzle();
    }

    synchronized Heuristic newHeuristic() {
        if (packed == null) {
            packed = new PackedNetwork(network);
        }
        return new LearnedHeuristic(puzzle(), puzzle().encoding(encodingName), packed);
    }
}
