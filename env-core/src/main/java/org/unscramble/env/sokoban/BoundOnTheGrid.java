package org.unscramble.env.sokoban;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.LevelPuzzle;

/** The classical bound for states that carry their own board. It keeps the tables of the last board. */
final class BoundOnTheGrid implements LevelPuzzle.LowerBound {
    private long floor;
    private long targets;
    private int width;
    private @Nullable Pushes pushes;

    @Override
    public float of(byte[] states, int at) {
        Board board = Board.read(states, at);
        if (pushes == null || board.floor() != floor || board.targets() != targets) {
            Level level = new Level(board.rows());
            floor = board.floor();
            targets = board.targets();
            width = level.width;
            pushes = new Pushes(level);
        }
        int[] boxes = BitSet.valueOf(new long[] {board.boxes()}).stream()
                .map(cell -> (cell / Grid.SIDE + 1) * width + cell % Grid.SIDE + 1)
                .toArray();
        int bound = pushes.bound(boxes);
        return bound >= Level.UNREACHABLE ? Float.POSITIVE_INFINITY : (float) bound;
    }
}
