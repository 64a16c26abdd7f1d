package org.unscramble.learning.training;

import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;
import org.unscramble.search.endgame.Distances;

/**
 * What the rules alone say of a puzzle's size, from which a training can be chosen.
 *
 * @param growth by how much the states at one distance outnumber those at the distance before
 * @param distance of most states, if that growth went on. It slows, so the true distance is greater.
 */
public record Outline(double logOfStates, double growth, double distance) {
    private static final int COUNTED_BYTES = 8 << 20;
    private static final double LEAST_GROWTH = 1.2;

    /** Empty for a puzzle that does not know its number of states. */
    public static Optional<Outline> of(Puzzle puzzle) {
        if (puzzle.logOfStates().isEmpty()) {
            return Optional.empty();
        }
        Distances levels =
                Distances.of(puzzle, Short.MAX_VALUE, COUNTED_BYTES / Math.max(32, puzzle.stateBytes()), done -> {});
        int[] counts = levels.counts();
        double counted = IntStream.of(counts).sum();
        int span = Math.min(2, levels.depth());
        double growth = counted == 0 || span == 0
                ? puzzle.moveCount()
                : Math.pow((double) counts[levels.depth()] / counts[levels.depth() - span], 1.0 / span);
        if (levels.holdEveryState() && counted > 0) {
            return Optional.of(new Outline(
                    Math.log(counted),
                    Math.pow(counted, 1.0 / Math.max(1, levels.depth())),
                    Math.max(1, levels.depth())));
        }
        double logOfStates = puzzle.logOfStates().getAsDouble();
        double least = Math.max(LEAST_GROWTH, growth);
        return Optional.of(new Outline(
                logOfStates, least, levels.depth() + Math.max(0, logOfStates - Math.log1p(counted)) / Math.log(least)));
    }

    /** Where the states multiply by less than 4, a random walk often comes back, and a network sees little of one step. */
    public boolean growsSlowly() {
        return growth < 4;
    }

    /** The number of states is about ten to this power. */
    public double digits() {
        return logOfStates / Math.log(10);
    }
}
