package org.unscramble.learning.training;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unscramble.search.states.RedundantMoves;

/** A heuristic whose device also makes the examples of the policy method. */
public interface Walker {
    /**
     * Every state of each walk is an example, with the walk's length so far as its value and the moves that take it back as its policy.
     *
     * @param commutingMoves whether a move could have come last if it commutes with all after it
     */
    record Walks(int length, RedundantMoves redundant, boolean commutingMoves) {}

    /** In random order. Empty if the device cannot follow the puzzle's rules. */
    Optional<ExampleBlock> examples(Walks walks, int count, RandomGenerator random);
}
