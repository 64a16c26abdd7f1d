package org.unscramble.env;

import java.util.random.RandomGenerator;

/** A puzzle with one goal state, in which every move has an inverse. So its own moves scramble it. */
public interface ReversiblePuzzle extends Puzzle {
    /** A new array each time. */
    byte[] goal();

    @Override
    default Scrambler scrambler(boolean mayUndo, RandomGenerator random) {
        return new RandomWalk(this, this::apply, this::goal, mayUndo, random);
    }

    /** A walk of about 1,000 moves. A puzzle that mixes more slowly than that should draw its states itself. */
    @Override
    default byte[] randomState(RandomGenerator random) {
        // Odd and even lengths both, since in many puzzles every move flips a parity.
        return scrambler(true, random).scramble(1000 + random.nextInt(2));
    }
}
