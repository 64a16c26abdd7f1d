package org.unscramble.env.permutation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unscramble.env.InvalidInputException;

/**
 * A permutation puzzle as data.
 *
 * @param solved the label at each position. Equal labels are alike.
 * @param moves the motion of each move, by its name, in the order of their numbers
 * @param recolourings where the puzzle is solved in any orientation, what each orientation makes of the labels
 * @param geometry of a puzzle that was made from its shape
 */
public record Definition(
        List<String> solved,
        Map<String, int[]> moves,
        List<Map<String, String>> recolourings,
        Optional<Geometry> geometry) {
    public static final int MAX_POSITIONS = 4096;
    public static final int MAX_MOVES = 256;

    public Definition {
        checkPositions(solved.size());
        checkMoves(moves.size());
    }

    public Definition(List<String> solved, Map<String, int[]> moves) {
        this(solved, moves, List.of(), Optional.empty());
    }

    /** The same puzzle, solved in one orientation only. */
    public Definition fixed() {
        return new Definition(solved, moves, List.of(), geometry);
    }

    public static void checkPositions(long count) {
        if (count < 1 || count > MAX_POSITIONS) {
            throw new InvalidInputException(
                    "the puzzle has " + count + " positions, and may have 1 to " + MAX_POSITIONS);
        }
    }

    public static void checkMoves(long count) {
        if (count < 1 || count > MAX_MOVES) {
            throw new InvalidInputException("the puzzle has " + count + " moves, and may have 1 to " + MAX_MOVES);
        }
    }

    public List<int[]> motions() {
        return List.copyOf(moves.values());
    }

    public static List<String> moved(List<String> labels, int[] motion) {
        String[] moved = new String[motion.length];
        for (int position = 0; position < motion.length; position++) {
            moved[motion[position]] = labels.get(position);
        }
        return List.of(moved);
    }
}
