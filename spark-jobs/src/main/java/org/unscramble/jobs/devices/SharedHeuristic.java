package org.unscramble.jobs.devices;

import java.io.Serializable;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.learning.config.BackEnd;
import org.unscramble.learning.evaluation.ClassicalGuide;
import org.unscramble.learning.evaluation.Guide;
import org.unscramble.learning.evaluation.MachineTables;
import org.unscramble.search.Heuristic;
import org.unscramble.search.model.Model;

/** What guides searches, as a broadcast value. */
public interface SharedHeuristic extends Serializable {
    /** A task's own heuristic, and where it computes. */
    record Placed(Heuristic heuristic, String place) {}

    /** A baseline first builds this machine's tables, where the user sees the progress. */
    static SharedHeuristic of(Guide guide, BackEnd inference) {
        if (guide.model().isEmpty()) {
            guide.heuristics(inference).get();
            return new OfBaseline(guide.spec());
        }
        Model model = guide.model().get().model();
        return new SharedNetwork(guide.spec(), model.encoding().name(), model.network(), inference, guide.search().maxNodes());
    }

    record OfBaseline(PuzzleSpec spec) implements SharedHeuristic {
        @Override
        public Puzzle puzzle() {
            return spec.puzzle();
        }

        @Override
        public Placed forThisTask() {
            return new Placed(ClassicalGuide.bound(puzzle(), MachineTables.silent()), Gpus.place());
        }
    }

    Puzzle puzzle();

    Placed forThisTask();
}
