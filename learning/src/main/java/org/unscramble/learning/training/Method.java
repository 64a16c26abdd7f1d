package org.unscramble.learning.training;

import java.io.Serializable;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.learning.config.Settings;
import org.unscramble.network.Heads;
import org.unscramble.search.Heuristic;

/** A way of learning, seen as a source of examples. It runs on executors, and draws only on its task's random stream. */
public interface Method extends Serializable {
    /** A request for {@code count} examples. {@code depth} is the curriculum's, for a method that has one. */
    record Task(Puzzle puzzle, Encoding encoding, Heuristic frozen, double depth, int count, RandomGenerator random) {}

    /** A task's examples, and the share of its games that were won: NaN if it played none. */
    record TaskResult(ExampleBlock block, double shareWon) {
        public TaskResult(ExampleBlock block) {
            this(block, Double.NaN);
        }
    }

    /** Sets each round's scramble depth from the round before. The first is 1. */
    interface Curriculum {
        double nextDepth(double depth, double shareWon);
    }

    /** As in {@code --method}, in model files, and of its section in the configuration. */
    String name();

    /** The most moves by which a training state is scrambled. */
    int maxScramble();

    /** The settings with any value that this method had to change, for a run's recipe. */
    Settings recorded(Settings settings);

    TaskResult examples(Task task);

    /** About how many states the frozen network gets for so many examples. With 0, it stays in fp32 unless told. */
    default long frozenEvaluations(Puzzle puzzle, long examples) {
        return 0;
    }

    default Heads heads(Puzzle puzzle) {
        return Heads.COST_ALONE;
    }

    default Optional<LiveTargets> liveTargets() {
        return Optional.empty();
    }

    default Optional<Curriculum> curriculum() {
        return Optional.empty();
    }

    /** Whether it reaches its states as a search would, so that a network may see the moves that led there. */
    default boolean playsForwards() {
        return false;
    }
}
