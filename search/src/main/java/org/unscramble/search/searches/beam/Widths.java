package org.unscramble.search.searches.beam;

import java.util.stream.IntStream;

/**
 * How many states a beam keeps at each depth. With a length to beat, it narrows towards the last depth, since estimates are
 * sharp that near to the goal. It also narrows so that its nodes last until then, since a pass that is cut short is lost.
 */
final class Widths {

    private final int full;
    private final int longest;
    private final int narrowingDepths;
    private final int ahead;
    private double nodesPerKept = 1;

    static Widths of(BeamSearch beam) {
        // A policy picks states before their own estimates are known, so it needs its full width for longer.
        return beam.settings().needsPolicy()
                ? new Widths(beam.settings().width(), beam.cutoff().longest(), 2, 1)
                : new Widths(beam.settings().width(), beam.cutoff().longest(), 5, 0);
    }

    /**
     * The width is halved at each of the last {@code narrowingDepths}.
     *
     * @param longest {@link Integer#MAX_VALUE} if there is no length to beat
     * @param ahead 1 if the width counts the children that are made, and 0 if it counts their parents
     */
    Widths(int full, int longest, int narrowingDepths, int ahead) {
        this.full = full;
        this.longest = longest;
        this.narrowingDepths = narrowingDepths;
        this.ahead = ahead;
    }

    /** For parents at this depth. The nodes must also pay for all later ones. */
    int at(int ofParents, long nodesLeft) {
        int depth = ofParents + ahead;
        int depthsLeft = longest - ofParents;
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
