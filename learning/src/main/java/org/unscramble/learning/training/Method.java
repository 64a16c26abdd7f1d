package org.unscramble.learning.training;

import java.io.Serializable;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unscramble.env.Encoding;
import org.unscramble.env.Puzzle;
import org.unscramble.network.Heads;
import org.unscramble.network.Loss;
import org.unscramble.search.Heuristic;

/**
 * A way of learning, seen as a source of examples. It is a record whose components are its keys, and {@code Methods} lists
 * them all. It runs on executors, and draws only on its task's random stream.
 */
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

    /** A loss that depends on the values of several examples at once. Only the vector engine can follow one. */
    interface BatchLoss {
        /** The network's values for the batch are in units of {@code scale} moves. */
        Loss of(ExampleBlock batch, float[] values, float scale);
    }

    /** The most moves by which a training state is scrambled. */
    int maxScramble();

    TaskResult examples(Task task);

    /** The same kind of examples, if the frozen network's device can make them by itself. */
    default Optional<ExampleBlock> examplesOnDevice(Task task) {
        return Optional.empty();
    }

    /** A task should have so many examples, since a smaller one wastes work or makes other kinds of states. */
    default long fewestExamples() {
        return 512;
    }

    /** Refuses a puzzle, or settings, with which the method cannot work. */
    default void check(Puzzle puzzle) {}

    /** About how many states the frozen network gets for so many examples. With 0, it stays in fp32 unless told. */
    default long frozenEvaluations(Puzzle puzzle, long examples) {
        return 0;
    }

    default Heads heads(Puzzle puzzle) {
        return Heads.COST_ALONE;
    }

    /** Without a loss of its own, the network learns the examples' targets. */
    default Optional<BatchLoss> loss() {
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
