package org.unscramble.env;

import java.util.random.RandomGenerator;

/** Makes states by random walks from the goal. Not thread-safe. */
public final class Scrambler {
    private final Puzzle puzzle;
    private final boolean mayUndo;
    private final RandomGenerator random;
    private final byte[] goal;
    private final byte[] twoStates;

    /** With {@code mayUndo} false, no move takes back the one before it. */
    public Scrambler(Puzzle puzzle, boolean mayUndo, RandomGenerator random) {
        this.puzzle = puzzle;
        this.mayUndo = mayUndo;
        this.random = random;
        this.goal = puzzle.goal();
        this.twoStates = new byte[2 * goal.length];
    }

    /** Writes the state at the end of a walk of {@code depth} moves. */
    public void scramble(int depth, byte[] to, int toAt) {
        System.arraycopy(goal, 0, twoStates, 0, goal.length);
        int at = 0;
        int forbidden = -1;
        for (int made = 0; made < depth; ) {
            int move = random.nextInt(puzzle.moveCount());
            if (move != forbidden && puzzle.apply(twoStates, at, move, twoStates, goal.length - at)) {
                at = goal.length - at;
                forbidden = mayUndo ? -1 : puzzle.inverse(move);
                made++;
            }
        }
        System.arraycopy(twoStates, at, to, toAt, goal.length);
    }

    public byte[] scramble(int depth) {
        byte[] state = new byte[goal.length];
        scramble(depth, state, 0);
        return state;
    }
}
