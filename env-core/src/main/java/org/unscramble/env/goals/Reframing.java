package org.unscramble.env.goals;

import java.util.Arrays;
import java.util.Optional;
import org.unscramble.env.ReversiblePuzzle;

/**
 * A puzzle in which the way between any two states is also a way to some state near the goal. Estimates of the distance to
 * the goal can then guide a search between those two, in either direction.
 */
public interface Reframing {
    /**
     * The same way, turned and with other labels.
     *
     * @param target at most a few moves from the goal
     * @param twins for each move, the one that it becomes, which is also the one that becomes it
     */
    record Way(byte[] start, byte[] target, int[] twins) {
        public int[] turned(int[] moves) {
            return Arrays.stream(moves).map(move -> twins[move]).toArray();
        }
    }

    /** Empty if this variant of the puzzle has none. */
    Optional<Way> reframe(byte[] from, byte[] to);

    /** The same moves, with another goal. */
    ReversiblePuzzle withGoal(byte[] goal);
}
