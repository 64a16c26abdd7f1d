package org.unscramble.search;

import org.jetbrains.annotations.ApiStatus;

/** How a search ended. */
@ApiStatus.Internal
public sealed interface Outcome {
    /** States generated, counting repeats. */
    long nodes();

    record Solved(int[] moves, long nodes) implements Outcome {}

    /** Every reachable state was seen or shown to lead nowhere, and none is a goal. */
    record Exhausted(long nodes) implements Outcome {}

    record GaveUp(Limit limit, long nodes) implements Outcome {}
}
