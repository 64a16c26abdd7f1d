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
        public Puzzle puzzle() {
            return spec.puzzle();
        }

        @Override
        public Placed forThisTask() {
            return new Placed(Heuristic.BLIND, Gpus.place());
        }
    }

    record OfBaseline(PuzzleSpec spec) implements SharedHeuristic {
        @Override
        public Puzzle puzzle() {
            return spec.puzzle();
        }

        @Override
        public Placed forThisTask() {
            return new Placed(BoundHeuristic.ofBaseline(puzzle(), TABLES), Gpus.place());
        }
    }

    Puzzle puzzle();

    Placed forThisTask();
}
