package org.unscramble.env.tiles;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Permutations;
import org.unscramble.env.Puzzle;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.views.Ends;

/**
 * The boards that have some tiles in given cells.
 *
 * @param pattern the tile in each cell, or {@link TilesNotation#ANY}
 * @param hidden the tiles that the pattern leaves out, in their order, and so the blank first
 */
record TileGoals(SlidingTiles puzzle, byte[] pattern, int[] hidden) implements PartialGoal.Goals {
    static Puzzle of(SlidingTiles puzzle, String text) {
        byte[] pattern = puzzle.notation().parsePattern(text);
        int[] hidden = IntStream.range(0, pattern.length)
                .filter(tile -> IntStream.range(0, pattern.length).noneMatch(cell -> pattern[cell] == tile))
                .toArray();
        TileGoals goals = new TileGoals(puzzle, pattern, hidden);
        return new PartialGoal(
                puzzle,
                new TilesNotation(puzzle, pattern, goals::canBeReachedFrom),
                puzzle.notation().formatState(pattern),
                goals);
    }

    @Override
    public boolean contain(byte[] states, int at) {
        for (int cell = 0; cell < pattern.length; cell++) {
            if (pattern[cell] != TilesNotation.ANY && pattern[cell] != states[at + cell]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public byte[] sample(RandomGenerator random) {
        return filled(Permutations.compose(Permutations.random(hidden.length, random), hidden));
    }

    /** The hidden tiles are all alike there, so that only the blank's cell tells one goal from another. */
    @Override
    public Ends ends(byte[] start) {
        return puzzle.between(
                masked(start), byCellOfTheBlank().map(this::masked).toList());
    }

    /** Two hidden tiles can change places, and so make either parity. */
    private boolean canBeReachedFrom(byte[] state) {
        return IntStream.of(hidden).filter(tile -> tile != 0).count() > 1
                || byCellOfTheBlank().anyMatch(goal -> puzzle.parity(goal) == puzzle.parity(state));
    }

    private Stream<byte[]> byCellOfTheBlank() {
        return IntStream.range(0, hidden[0] == 0 ? hidden.length : 1)
                .mapToObj(shift -> filled(IntStream.range(0, hidden.length)
                        .map(at -> hidden[(at + shift) % hidden.length])
                        .toArray()));
    }

    private byte[] filled(int[] tiles) {
        byte[] board = pattern.clone();
        for (int cell = 0, next = 0; cell < board.length; cell++) {
            board[cell] = board[cell] == TilesNotation.ANY ? (byte) tiles[next++] : board[cell];
        }
        return board;
    }

    private byte[] masked(byte[] board) {
        byte[] masked = board.clone();
        for (int cell = 0; cell < board.length; cell++) {
            masked[cell] = board[cell] != 0 && Arrays.binarySearch(hidden, board[cell]) >= 0
                    ? (byte) hidden[hidden.length - 1]
                    : board[cell];
        }
        return masked;
    }
}
