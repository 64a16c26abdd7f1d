package org.unscramble.search.endgame;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.DoubleConsumer;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.search.StateHash;
import org.unscramble.search.StateTable;

/** A breadth-first search from the goal, which ends at a depth, at a number of states, or with the last state. */
final class BreadthFirstSearch {
    private final ReversiblePuzzle puzzle;
    private final StateTable states;

    /** For each complete level, the number of states up to and with it. */
    private final IntArrayList ends = IntArrayList.of(1);

    private boolean exhausted;

    BreadthFirstSearch(ReversiblePuzzle puzzle, int maxDepth, int maxStates, DoubleConsumer done) {
        this.puzzle = puzzle;
        this.states = new StateTable(puzzle.stateBytes());
        states.intern(puzzle.goal(), 0);
        while (depth() < maxDepth && !exhausted && addLevel(maxStates)) {
            done.accept(Math.max((double) states.size() / maxStates, (double) depth() / maxDepth));
        }
    }

    /** Of the last complete level. */
    int depth() {
        return ends.size() - 1;
    }

    boolean holdEveryState() {
        return exhausted;
    }

    DistanceTable upTo(int depth) {
        DistanceTable table = DistanceTable.empty(ends.getInt(depth), depth);
        for (int distance = 0, id = 0; distance <= depth; distance++) {
            for (; id < ends.getInt(distance); id++) {
                table.add(StateHash.of(states.page(id), states.offset(id), puzzle.stateBytes()), distance);
            }
        }
        return table;
    }

    private boolean addLevel(int maxStates) {
        byte[] child = new byte[puzzle.stateBytes()];
        for (int id = depth() == 0 ? 0 : ends.getInt(depth() - 1); id < ends.topInt(); id++) {
            for (int move = 0; move < puzzle.moveCount(); move++) {
                if (puzzle.apply(states.page(id), states.offset(id), move, child, 0)
                        && states.intern(child, 0) == maxStates) {
                    return false;
                }
            }
        }
        exhausted = states.size() == ends.topInt();
        if (!exhausted) {
            ends.push(states.size());
        }
        return true;
    }
}
