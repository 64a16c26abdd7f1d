package org.unscramble.search;

import java.io.Serializable;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.search.states.Share;

/**
 * When one pass of a longer search stops looking.
 *
 * @param longest the most moves of a solution that is still of use
 * @param slack by how much an estimate may exceed the moves that are left, before its state is dropped
 * @param patience the depths that a beam goes on without a new least estimate
 * @param share the states with which a beam goes on, at the first depth that half fills it
 * @param target the state near the goal at which the pass ends, or empty for the goal itself
 * @param wildcards a pass may also end at a state in which so many places are wrong
 */
@ApiStatus.Internal
public record Cutoff(int longest, float slack, int patience, Share share, byte[] target, int wildcards)
        implements Serializable {
    public static final Cutoff NONE = new Cutoff(Integer.MAX_VALUE, Float.POSITIVE_INFINITY, Integer.MAX_VALUE);

    public Cutoff(int longest, float slack, int patience) {
        this(longest, slack, patience, Share.ALL, new byte[0], 0);
    }

    public Cutoff of(Share part) {
        return new Cutoff(longest, slack, patience, part, target, wildcards);
    }

    public Cutoff endingAt(byte[] state) {
        return new Cutoff(longest, slack, patience, share, state, wildcards);
    }

    public Cutoff allowing(int wrongPlaces) {
        return new Cutoff(longest, slack, patience, share, target, wrongPlaces);
    }

    public Cutoff longerBy(int moves) {
        return new Cutoff(Math.addExact(longest, moves), slack, patience, share, target, wildcards);
    }

    /** Only a goal has the estimate 0, and no other state is admitted at the last move. */
    public boolean admits(int pathCost, float costToGo) {
        return costToGo == 0
                ? pathCost <= longest
                : pathCost < longest && !(costToGo - slack > (float) (longest - pathCost));
    }
}
