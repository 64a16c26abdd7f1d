package org.unscramble.env;

import java.util.random.RandomGenerator;

/** Scrambles by legal moves from the goal. */
final class RandomWalk implements Scrambler {
    private final ReversiblePuzzle puzzle;
    private final boolean mayUndo;
    private final RandomGenerator random;

    RandomWalk(ReversiblePuzzle puzzle, boolean mayUndo, RandomGenerator random) {
        this.puzzle = puzzle;
        this.mayUndo = mayUndo;
        this.random = random;
    }

    @Override
    public byte[] scramble(int depth) {
        byte[] state = puzzle.goal();
        byte[] next = new byte[state.length];
        int forbidden = Rules.NO_MOVE;
        // After so many misses the walk is in a dead end, and stops there.
        int patience = 64 * puzzle.moveCount();
        for (int made = 0, misses = 0; made < depth && misses < patience; misses++) {
            int move = random.nextInt(puzzle.moveCount());
            if (move != forbidden && puzzle.apply(state, 0, move, next, 0)) {
                byte[] spare = state;
                state = next;
                next = spare;
                forbidden = mayUndo ? Rules.NO_MOVE : puzzle.inverse(move);
                made++;
                misses = 0;
            }
        }
        return state;
    }
}
