package org.unscramble.env.tiles;

import java.util.stream.IntStream;

/**
 * Makes any board look like the usual goal, or nearly. It is flipped so that the corner nearest to its blank comes last.
 * Each tile is renamed after the cell that it would be in if the blank were slid to that corner.
 */
final class GoalFrame {
    private final boolean flipsRows;
    private final boolean flipsColumns;
    private final int[] flipped;
    private final int[] label;

    GoalFrame(int columns, byte[] goal) {
        int cells = goal.length;
        int rows = cells / columns;
        int blank = SlidingTiles.blank(goal, 0);
        this.flipsRows = blank / columns < rows / 2;
        this.flipsColumns = blank % columns < columns / 2;
        this.flipped = IntStream.range(0, cells)
                .map(cell -> columns * (flipsRows ? rows - 1 - cell / columns : cell / columns)
                        + (flipsColumns ? columns - 1 - cell % columns : cell % columns))
                .toArray();
        byte[] board = new byte[cells];
        for (int cell = 0; cell < cells; cell++) {
            board[flipped[cell]] = goal[cell];
        }
        for (int hole = flipped[blank]; hole < cells - 1; ) {
            int next = hole % columns < columns - 1 ? hole + 1 : hole + columns;
            board[hole] = board[next];
            hole = next;
        }
        this.label = new int[cells];
        for (int cell = 0; cell < cells - 1; cell++) {
            label[board[cell]] = cell + 1;
        }
    }

    int cell(int original) {
        return flipped[original];
    }

    int tile(int original) {
        return label[original];
    }

    byte[] board(byte[] original) {
        byte[] board = new byte[original.length];
        for (int cell = 0; cell < board.length; cell++) {
            board[flipped[cell]] = (byte) label[original[cell]];
        }
        return board;
    }

    /** For each of {@link SlidingTiles#MOVES}, the one that it becomes, and also the one that becomes it. */
    int[] moves() {
        return IntStream.range(0, SlidingTiles.MOVES.length())
                .map(move -> (move < 2 ? flipsRows : flipsColumns) ? move ^ 1 : move)
                .toArray();
    }
}
