package org.unscramble.search.states;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.unscramble.env.Puzzle;

/** A state under one of its puzzle's symmetries. */
public record SymmetricCopy(Puzzle puzzle, byte[] original, int symmetry) {
    public byte[] state() {
        return imageOf(original);
    }

    /** The moves from the original whose states have as images those of {@code ofImage}, found by trying. */
    public Optional<int[]> traceBack(int[] ofImage) {
        int[] moves = new int[ofImage.length];
        byte[] state = original;
        for (int step = 0; step < moves.length; step++) {
            byte[] before = state;
            byte[] wanted = puzzle.after(imageOf(before), ofImage[step]).orElseThrow();
            OptionalInt move = IntStream.range(0, puzzle.moveCount())
                    .filter(tried -> puzzle.after(before, tried)
                            .filter(child -> Arrays.equals(imageOf(child), wanted))
                            .isPresent())
                    .findFirst();
            if (move.isEmpty()) {
                return Optional.empty();
            }
            moves[step] = move.getAsInt();
            state = puzzle.after(before, moves[step]).orElseThrow();
        }
        return Optional.of(moves);
    }

    private byte[] imageOf(byte[] state) {
        byte[] image = new byte[state.length];
        puzzle.symmetries().orElseThrow().apply(state, 0, symmetry, image, 0);
        return image;
    }
}
