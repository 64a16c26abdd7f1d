package org.unscramble.env.views;

import java.util.List;

/**
 * What a search from both ends needs. States may be coarser than the puzzle's own, if the goal ignores some pieces.
 *
 * @param starts a solution of any one of them solves the state that was asked about
 * @param backwards writes the state from which a move leads to the given one
 * @param goals all of them, or none if they are too many to list
 */
public record Ends(List<byte[]> starts, Step backwards, List<byte[]> goals) {
    /** As {@code Rules.apply}. */
    public interface Step {
        boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt);
    }
}
