package org.unscramble.learning.methods;

import java.util.Arrays;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Symmetries;

/** Finds what a move becomes under a symmetry, by trying. For the 2×2×2, that depends on the state. */
final class MoveImages {
    private final Puzzle puzzle;
    private final byte[] child;
    private final byte[] childsImage;

    /** By symmetry and move: the last answer, which is tried first. */
    private final int[] guesses;

    MoveImages(Puzzle puzzle) {
        this.puzzle = puzzle;
        this.child = new byte[puzzle.stateBytes()];
        this.childsImage = new byte[puzzle.stateBytes()];
        this.guesses = new int[puzzle.symmetries().map(Symmetries::count).orElse(0) * puzzle.moveCount()];
    }

    /** The move that takes the state's {@code image} to the image of its child. An illegal move stays as it is. */
    int of(byte[] states, int at, int move, Symmetries symmetries, int symmetry, byte[] image) {
        if (!puzzle.apply(states, at, move, child, 0)) {
            return move;
        }
        symmetries.apply(child, 0, symmetry, childsImage, 0);
        int index = symmetry * puzzle.moveCount() + move;
        for (int tries = 0; tries < puzzle.moveCount(); tries++) {
            if (puzzle.apply(image, 0, guesses[index], child, 0) && Arrays.equals(child, childsImage)) {
                return guesses[index];
            }
            guesses[index] = (guesses[index] + 1) % puzzle.moveCount();
        }
        throw new IllegalStateException(
                "symmetry " + symmetry + " of " + puzzle.name() + " takes move " + move + " to no move");
    }
}
