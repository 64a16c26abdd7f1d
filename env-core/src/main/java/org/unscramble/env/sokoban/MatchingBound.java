package org.unscramble.env.sokoban;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** The classical lower bound for one level: the pushes of the cheapest way to give each box an end of its own. */
final class MatchingBound {
    /** Matching takes cubic time. With more boxes, each simply counts its nearest end. */
    private static final int MAX_MATCHED = 32;

    private final int[] toNearest;
    private final int[][] toEach;
    private final int[][] costs;
    private final Assignment assignment;

    /** {@code distances} gives for some ends the pushes between each cell and the nearest of them. */
    MatchingBound(int[] ends, UnaryOperator<int[]> distances) {
        int matched = ends.length <= MAX_MATCHED ? ends.length : 0;
        this.toNearest = distances.apply(ends);
        this.toEach = Arrays.stream(ends, 0, matched)
                .mapToObj(end -> distances.apply(new int[] {end}))
                .toArray(int[][]::new);
        this.costs = new int[matched][matched];
        this.assignment = new Assignment(matched);
    }

    /** Whether a box there can reach no end. */
    boolean isDead(int cell) {
        return toNearest[cell] == Level.UNREACHABLE;
    }

    /** At least {@link Level#UNREACHABLE} if the boxes cannot all reach ends. */
    int of(int[] boxes) {
        int total = 0;
        for (int box : boxes) {
            if (isDead(box)) {
                return Level.UNREACHABLE;
            }
            total = Math.min(total + toNearest[box], Level.UNREACHABLE - 1);
        }
        for (int box = 0; box < costs.length; box++) {
            for (int end = 0; end < costs.length; end++) {
                costs[box][end] = toEach[end][boxes[box]];
            }
        }
        return Math.max(total, assignment.leastCost(costs));
    }
}
