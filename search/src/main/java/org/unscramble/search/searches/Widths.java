package org.unscramble.search.searches;

import java.util.stream.IntStream;

/**
 * How many states a beam keeps at each depth. With a length to beat, it narrows towards the last depth, since estimates are
 * sharp that near to the goal. It also narrows so that its nodes last until then, since a pass that is cut short is lost.
 */
final class Widths {
    /** The width is halved at each of so many last depths. */
    private static final int NARROWING_DEPTHS = 5;

    /** A policy picks states before their own estimates are known, so it needs its full width for longer. */
    private static final int NARROWING_DEPTHS_BY_POLICY = 2;

    private final int full;
    private final int longest;
    private final int narrowingDepths;
    private double nodesPerKept = 1;

    /** {@code longest} is {@link Integer#MAX_VALUE} if there is no length to beat. */
    Widths(int full, int longest, boolean byPolicy) {
        this.full = full;
        this.longest = longest;
        this.narrowingDepths = byPolicy ? NARROWING_DEPTHS_BY_POLICY : NARROWING_DEPTHS;
    }

    /** At this depth, which is the first of so many that the nodes must still pay for. */
    int at(int depth, int depthsLeft, long nodesLeft) {
        if (longest == Integer.MAX_VALUE) {
            return full;
        }
        double planned = nodesPerKept
                * IntStream.range(depth, depth + Math.max(1, depthsLeft))
                        .mapToDouble(this::narrowed)
                        .sum();
        return (int) Math.max(1, narrowed(depth) * Math.min(1, (double) nodesLeft / planned));
    }

    /** The next depths are planned at the cost of the last one. */
    void spent(long nodes, int kept) {
        nodesPerKept = Math.max(1, (double) nodes / Math.max(1, kept));
    }

    private int narrowed(int depth) {
        return Math.max(1, full >> Math.max(0, narrowingDepths + 1 - Math.max(1, longest - depth)));
    }
}
