package org.unscramble.env.permutation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Finds the positions whose labels always move together, such as the three stickers of a cube's corner. */
final class Blocks {
    private Blocks() {}

    /**
     * For each position, the number of its piece. Positions that the same moves disturb start as one piece, which is split
     * for as long as a move takes its parts to different pieces.
     */
    static int[] of(int positions, List<int[]> motions) {
        int[] pieces = new int[positions];
        for (int[] motion : motions) {
            split(pieces, position -> motion[position] == position ? 0 : 1);
        }
        for (int before = 0, count = 1; count > before; ) {
            before = count;
            for (int[] motion : motions) {
                int[] earlier = pieces.clone();
                count = split(pieces, position -> earlier[motion[position]]);
            }
        }
        return pieces;
    }

    /** Returns the number of pieces. */
    private static int split(int[] pieces, IntUnaryOperator difference) {
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int position = 0; position < pieces.length; position++) {
            int key = pieces[position] * Definition.MAX_POSITIONS + difference.applyAsInt(position);
            pieces[position] = numbers.computeIfAbsent(key, first -> numbers.size());
        }
        return numbers.size();
    }
}
