package org.unscramble.env;

import java.util.List;
import org.jetbrains.annotations.ApiStatus;

/**
 * What a search from both ends needs. States may be coarser than the puzzle's own, if the goal ignores some pieces.
 *
 * @param starts a solution of any one of them solves the state that was asked about
 * @param backwards writes the state from which a move leads to the given one
 * @param goals all of them, or none if they are too many to list
 */
@ApiStatus.Internal
public record Ends(List<byte[]> starts, Step backwards, List<byte[]> goals) {
    /** As {@link Rules#apply}. */
    public interface Step {
        boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt);
    }

    /** For rules in which every move has an inverse. */
    public static Ends of(Rules rules, byte[] start, List<byte[]> goals) {
        return new Ends(
                List.of(start),
                (from, fromAt, move, to, toAt) -> rules.apply(from, fromAt, rules.inverse(move), to, toAt),
                goals);
    }
}
