package org.unscramble.jobs.train;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.jobs.config.Settings;
import org.unscramble.search.Heuristic;

/** A way of learning, seen as a source of examples. It runs on executors, and draws only on {@code random}. */
public interface Method extends Serializable {
    /** As in {@code --method} and in model files. */
    String name();

    /** The most moves by which a training state is scrambled. */
    int maxScramble();

    /** The settings with any value that this method had to change, for a run's recipe. */
    Settings recorded(Settings settings);

    ExampleBlock examples(Puzzle puzzle, Encoding encoding, Heuristic frozen, int count, RandomGenerator random);
}
