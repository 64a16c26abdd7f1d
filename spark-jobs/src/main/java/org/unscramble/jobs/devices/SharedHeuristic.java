package org.unscramble.jobs.devices;

import java.io.Serializable;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.search.Heuristic;
import org.unscramble.search.heuristics.BoundHeuristic;
import org.unscramble.search.heuristics.TableCache;

/** What guides searches, as a broadcast value. */
public interface SharedHeuristic extends Serializable {
    /** A task's own heuristic, and where it computes. */
    record Placed(Heuristic heuristic, String place) {}

    /** Each machine builds its own tables, so none is broadcast. */
    TableCache TABLES = TableCache.usual((table, done) -> {}, System.err::println);

    /** For a search that needs none. */
    record Blind(PuzzleSpec spec) implements SharedHeuristic {

        @Override
        public Placed forThisTask(Puzzle towards) {
            return new Placed(Heuristic.BLIND, Gpus.place());
        }
    }

    record OfBaseline(PuzzleSpec spec) implements SharedHeuristic {

        @Override
        public Placed forThisTask(Puzzle towards) {
            return new Placed(BoundHeuristic.ofBaseline(towards, TABLES), Gpus.place());
        }
    }

    PuzzleSpec spec();

    default Puzzle puzzle() {
        return spec().puzzle();
    }

    /** Whether threads besides the task's own may each use a heuristic that the task made for them. */
    default boolean allowsHelpers() {
        return true;
    }

    default Placed forThisTask() {
        return forThisTask(puzzle());
    }

    /** For the puzzle, or the same with another goal. */
    Placed forThisTask(Puzzle towards);
}
