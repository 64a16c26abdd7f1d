package org.unscramble.env.sokoban;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Boxes on a level's floor, as working memory: where the player can walk among them, and which can never move again. */
final class PushBoard {
    static final int BLOCKED = -1;

    /** By cell, after {@link #walkFrom}: the player's steps to it, or {@link #BLOCKED}. */
    final int[] steps;

    final int[] boxes;
    final int[] offsets;

    private final int[] cells;
    private final boolean[] floor;
    private final boolean[] free;
    private final boolean[] target;
    private final boolean[] held;
    private final int[] queue;

    PushBoard(Level level) {
        this.cells = level.floor.stream().toArray();
        this.offsets = IntStream.range(0, Grid.DIRECTIONS).map(level::offset).toArray();
        this.floor = new boolean[level.floor.length() + 2 * level.width];
        IntStream.of(cells).forEach(cell -> floor[cell] = true);
        this.free = floor.clone();
        this.target = new boolean[floor.length];
        IntStream.of(level.targets).forEach(cell -> target[cell] = true);
        this.held = new boolean[floor.length];
        this.steps = new int[floor.length];
        this.queue = new int[cells.length];
        this.boxes = level.boxes.clone();
    }

    void place(int[] others) {
        for (int box : boxes) {
            free[box] = true;
        }
        for (int index = 0; index < boxes.length; index++) {
            boxes[index] = others[index];
            free[boxes[index]] = false;
        }
    }

    void move(int index, int cell) {
        free[boxes[index]] = true;
        boxes[index] = cell;
        free[cell] = false;
    }

    boolean isFree(int cell) {
        return free[cell];
    }

    /** Returns the least cell that the player can reach, which stands for all of them. */
    int walkFrom(int player) {
        Arrays.fill(steps, BLOCKED);
        return flood(player);
    }

    /** The least cell of each part into which the boxes cut the floor. */
    int regions(IntConsumer leastCells) {
        Arrays.fill(steps, BLOCKED);
        int count = 0;
        for (int cell : cells) {
            if (free[cell] && steps[cell] == BLOCKED) {
                leastCells.accept(flood(cell));
                count++;
            }
        }
        return count;
    }

    /**
     * Whether some box is off its target and can never move. A box may move along an axis if neither neighbour on it is a
     * wall or a box that cannot move, and if they are not both dead squares.
     */
    boolean isFrozen(MatchingBound toTargets) {
        for (int box : boxes) {
            held[box] = true;
        }
        for (boolean freed = true; freed; ) {
            freed = false;
            for (int box : boxes) {
                if (held[box] && (slides(box, offsets[0], toTargets) || slides(box, offsets[1], toTargets))) {
                    held[box] = false;
                    freed = true;
                }
            }
        }
        boolean frozen = false;
        for (int box : boxes) {
            frozen |= held[box] && !target[box];
            held[box] = false;
        }
        return frozen;
    }

    private boolean slides(int box, int offset, MatchingBound toTargets) {
        int one = box + offset;
        int other = box - offset;
        return floor[one]
                && floor[other]
                && !held[one]
                && !held[other]
                && !(toTargets.isDead(one) && toTargets.isDead(other));
    }

    private int flood(int start) {
        int least = start;
        queue[0] = start;
        steps[start] = 0;
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int offset : offsets) {
                int next = queue[head] + offset;
                if (free[next] && steps[next] == BLOCKED) {
                    steps[next] = steps[queue[head]] + 1;
                    queue[tail++] = next;
                    least = Math.min(least, next);
                }
            }
        }
        return least;
    }
}
