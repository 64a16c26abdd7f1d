package org.unscramble.env.sokoban;

import java.util.Arrays;
import java.util.BitSet;
import org.unscramble.env.LevelPuzzle;

/**
 * The classical lower bound, for the states of one level: the pushes of the cheapest way to give each box a
 * target of its own, and the player's steps to the nearest box. A box that is jammed off its target makes it infinite.
 */
final class MatchingBound implements LevelPuzzle.LowerBound {
    /** Matching takes cubic time. With more boxes, each simply counts its nearest target. */
    private static final int MAX_MATCHED = 32;

    private final Level level;
    private final Pushing rules;

    /** For each cell as the rules number it, the level's own number. */
    private final int[] cells;

    private final int[] listed;
    private final int[] toNearest;
    private final int[][] toEach;
    private final int[][] costs;
    private final Assignment assignment;
    /** The last state's boxes and their pushes. Most moves are steps, which change neither. */
    private final int[] boxes;

    private final BitSet occupied = new BitSet();
    private int pushes;

    MatchingBound(Level level, Pushing rules, int[] cells) {
        this.level = level;
        this.rules = rules;
        this.cells = cells;
        this.listed = new int[level.boxes.length];
        this.toNearest = level.pushesTo(level.targets);
        int matched = level.boxes.length <= MAX_MATCHED ? level.boxes.length : 0;
        this.toEach = Arrays.stream(level.targets, 0, matched)
                .mapToObj(level::pushesTo)
                .toArray(int[][]::new);
        this.costs = new int[matched][matched];
        this.assignment = new Assignment(matched);
        this.boxes = new int[level.boxes.length];
    }

    @Override
    public float of(byte[] states, int at) {
        int player = cells[rules.player(states, at)];
        rules.listBoxes(states, at, listed);
        int nearest = Integer.MAX_VALUE;
        boolean moved = false;
        for (int index = 0; index < boxes.length; index++) {
            int box = cells[listed[index]];
            moved |= box != boxes[index];
            boxes[index] = box;
            nearest = Math.min(
                    nearest,
                    Math.abs(box / level.width - player / level.width)
                            + Math.abs(box % level.width - player % level.width));
        }
        if (moved) {
            pushes = leastPushes();
        }
        return pushes >= Level.UNREACHABLE ? Float.POSITIVE_INFINITY : pushes == 0 ? 0 : (float) (pushes + nearest - 1);
    }

    private int leastPushes() {
        occupied.clear();
        for (int box : boxes) {
            occupied.set(box);
        }
        int total = 0;
        for (int box : boxes) {
            if (toNearest[box] == Level.UNREACHABLE || (toNearest[box] > 0 && isJammed(box))) {
                return Level.UNREACHABLE;
            }
            total = Math.min(total + toNearest[box], Level.UNREACHABLE - 1);
        }
        for (int box = 0; box < costs.length; box++) {
            for (int target = 0; target < costs.length; target++) {
                costs[box][target] = toEach[target][boxes[box]];
            }
        }
        return Math.max(total, assignment.leastCost(costs));
    }

    /** No box in a square of four boxes and walls can ever move. */
    private boolean isJammed(int box) {
        for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
            int one = level.offset(direction);
            int other = level.offset((direction + 1) % Grid.DIRECTIONS);
            if (isBlocked(box + one) && isBlocked(box + other) && isBlocked(box + one + other)) {
                return true;
            }
        }
        return false;
    }

    private boolean isBlocked(int cell) {
        return occupied.get(cell) || !level.floor.get(cell);
    }
}
