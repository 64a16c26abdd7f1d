package org.unscramble.env.views;

import java.util.List;
import java.util.Optional;

/**
 * One start seen more coarsely, for a classical search: each stride is several moves, such as a walk and a push. Not
 * thread-safe.
 */
public interface Strides {
    enum Way {
        /** From the start, with each stride's true number of moves. */
        EXACT,
        /** From the start. States that lead to each other without a stride are one state, and a stride costs 1. */
        FORWARDS,
        /** The same from the goals. Where it meets a state of the way forwards, there is a solution. */
        BACKWARDS
    }

    interface Children {
        /** The array is used again for the next child. */
        void add(byte[] state, int cost);
    }

    /**
     * What a state promises.
     *
     * @param bound never more than the strides that are left, and 0 only at the way's end
     * @param niche a small number. A search that takes the niches in turn does not sink all its work into one dead end.
     */
    record Judgement(int bound, int niche) {}

    int stateBytes();

    void roots(Way way, Children roots);

    void expand(Way way, byte[] states, int at, Children children);

    /** Empty if the state cannot reach the way's end. */
    Optional<Judgement> judge(Way way, byte[] state);

    /** The moves through these states, from the start to a goal. */
    int[] moves(List<byte[]> path);
}
