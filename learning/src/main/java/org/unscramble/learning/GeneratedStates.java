package org.unscramble.learning;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Scrambler;

/** States on which to measure a model, where the user gives none. */
public final class GeneratedStates {
    private GeneratedStates() {}

    /** Scrambled by so many moves, or else fully. */
    public static Supplier<byte[]> of(Puzzle puzzle, Optional<Integer> depth, RandomGenerator random) {
        Scrambler scrambler = puzzle.scrambler(false, random);
        return () -> depth.map(scrambler::scramble).orElseGet(() -> puzzle.randomState(random));
    }
}
