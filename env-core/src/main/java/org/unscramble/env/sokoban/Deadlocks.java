package org.unscramble.env.sokoban;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unscramble.env.UnsolvableException;

/** Proofs that a level's boxes cannot all reach targets, though each could by itself. */
final class Deadlocks {
    /** The matching needs a table for each target, and is left out where those would take long. */
    private static final int MOST_MATCHED_BOXES = 256;

    private static final int MOST_BOXES_NAMED = 4;

    private final Level level;
    private final int[][] pushesTo;

    /** For each target, the index of its box, or -1. */
    private final int[] boxOf;

    private Deadlocks(Level level) {
        this.level = level;
        this.pushesTo = Arrays.stream(level.targets).mapToObj(level::pushesTo).toArray(int[][]::new);
        this.boxOf = new int[level.targets.length];
        Arrays.fill(boxOf, -1);
    }

    /** Throws an {@link UnsolvableException} that names the boxes. */
    static void check(Level level) {
        checkFrozen(level);
        if (level.boxes.length <= MOST_MATCHED_BOXES) {
            new Deadlocks(level).checkMatching();
        }
    }

    /** A box is frozen if a wall or another frozen box stands beside it both across and along. */
    private static void checkFrozen(Level level) {
        BitSet frozen = new BitSet();
        Deque<Integer> doubtful = new ArrayDeque<>();
        for (int box : level.boxes) {
            frozen.set(box);
            doubtful.add(box);
        }
        IntPredicate blocks = cell -> frozen.get(cell) || !level.floor.get(cell);
        while (!doubtful.isEmpty()) {
            int box = doubtful.remove();
            boolean held = (blocks.test(box - 1) || blocks.test(box + 1))
                    && (blocks.test(box - level.width) || blocks.test(box + level.width));
            if (frozen.get(box) && !held) {
                frozen.clear(box);
                IntStream.range(0, Grid.DIRECTIONS)
                        .map(direction -> box + level.offset(direction))
                        .filter(frozen::get)
                        .forEach(doubtful::add);
            }
        }
        Arrays.stream(level.targets).forEach(frozen::clear);
        if (!frozen.isEmpty()) {
            throw new UnsolvableException("the box at " + level.place(frozen.nextSetBit(0))
                    + " is on no target, and walls and other boxes hold it there for good");
        }
    }

    private void checkMatching() {
        for (int box = 0; box < level.boxes.length; box++) {
            BitSet reached = new BitSet();
            if (!findsTarget(box, reached)) {
                // By Hall's theorem, this box and the holders of the targets that were reached have only those targets.
                int targets = reached.cardinality();
                throw new UnsolvableException(targets + 1 + " boxes can reach only " + targets
                        + (targets == 1 ? " target" : " targets")
                        + " between them: those at "
                        + IntStream.concat(reached.stream().map(target -> boxOf[target]), IntStream.of(box))
                                .sorted()
                                .limit(MOST_BOXES_NAMED)
                                .mapToObj(index -> level.place(level.boxes[index]))
                                .collect(Collectors.joining(" and "))
                        + (targets < MOST_BOXES_NAMED ? "" : " and more"));
            }
        }
    }

    /** Gives the box a target, if need be by moving other boxes on to further ones. */
    private boolean findsTarget(int box, BitSet reached) {
        for (int target = 0; target < boxOf.length; target++) {
            if (!reached.get(target) && pushesTo[target][level.boxes[box]] != Level.UNREACHABLE) {
                reached.set(target);
                if (boxOf[target] < 0 || findsTarget(boxOf[target], reached)) {
                    boxOf[target] = box;
                    return true;
                }
            }
        }
        return false;
    }
}
