package org.unscramble.env;

import java.util.random.RandomGenerator;

/** A puzzle with one goal state, in which every move has an inverse. So its own moves scramble it. */
public interface ReversiblePuzzle extends Puzzle {
    /** A new array each time. */
    byte[] goal();

    @Override
    default Scrambler scrambler(boolean mayUndo, RandomGenerator random) {
        return new RandomWalk(this, mayUndo, random);
    }
}
