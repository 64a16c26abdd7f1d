package org.unscramble.search;

import java.io.Serializable;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.env.Rules;

/** The settings of one kind of search, as a record whose components are its keys. {@code Algorithms} lists them all. */
@ApiStatus.Internal
public interface Algorithm extends Serializable {
    /** The greatest batch or width. */
    int MAX_SIZE = 10_000_000;

    /** One pass. A search that never runs in passes gets {@link Cutoff#NONE}. */
    Search create(Rules rules, Heuristic heuristic, Cutoff cutoff);

    /** One that needs none gets the puzzle itself as its rules, and no endgame table. */
    default boolean needsHeuristic() {
        return true;
    }

    default boolean needsPolicy() {
        return false;
    }

    /** Whether it is to get {@link BothSides} as its rules. */
    default boolean isTwoSided() {
        return false;
    }

    /** The same search, with the puzzle's own moves alone. */
    default Algorithm oneSided() {
        return this;
    }

    /** Its name and its settings, such as "bwas, weight 0.6, batch 100". */
    String describe();

    /** A search that finds shorter solutions the larger it is, and so can run in passes of growing size. */
    interface Resizable extends Algorithm {
        int size();

        /** With the nearest size that is allowed. */
        Resizable sized(long size);

        /** Whether a pass ends by itself when it makes no progress. Otherwise it gets only a share of the nodes. */
        boolean endsWhenStalled();

        /** Whether a pass that has a longest solution to beat shrinks to fit its nodes. */
        default boolean pacesItself() {
            return false;
        }

        /** What to try after a pass that found no solution. {@code affordable} is a size that the nodes allow. */
        Resizable afterFailure(long affordable);

        /** What to try if passes like this one have stalled, and left only a long solution. */
        default Resizable afterAStall() {
            return this;
        }

        static int allowed(long size) {
            return (int) Math.max(1, Math.min(MAX_SIZE, size));
        }
    }
}
