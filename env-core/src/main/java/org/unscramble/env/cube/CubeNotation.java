package org.unscramble.env.cube;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Notation;
import org.unscramble.env.Picture;
import org.unscramble.env.Places;

/**
 * Facelets in any six symbols, and moves in Singmaster's notation. With a {@code goal}, each piece is renamed after the
 * place that it has there, so that the moves which solve the renamed state make the goal.
 */
record CubeNotation(
        Size size, MoveSet moves, Layout layout, @Nullable Stickers goal) implements Notation {
    CubeNotation {
        if (goal != null) {
            // This refuses a goal that cannot be assembled.
            goal.toState();
        }
    }

    @Override
    public byte[] parseState(String text) {
        return solvable(layout.read(text));
    }

    @Override
    public byte[] parseScramble(String text) {
        return solvable(scrambled(text));
    }

    @Override
    public Optional<Places> places(String text, boolean isScramble) {
        Stickers stickers = isScramble ? scrambled(text) : layout.read(text);
        int[] start = stickers.faces();
        Stickers wanted = goal == null ? Stickers.solved(size) : goal.heldLike(stickers);
        return Optional.of(Places.permuted(moves.motions, start, List.of(wanted.faces())));
    }

    @Override
    public Optional<int[]> undoScramble(String text) {
        return Turns.parse(text, size).steps().flatMap(turns -> ScrambleReversal.of(turns, size, moves));
    }

    @Override
    public String formatState(byte[] state) {
        int[] colours = new int[Facelets.COUNT];
        Colouring.paint(size, goal == null ? state : CubeGroup.compose(goal.toState(), state), 0, colours, 0);
        return layout.write(colours);
    }

    @Override
    public String formatMoves(int[] solution) {
        return moves.format(solution);
    }

    @Override
    public Picture drawState(String text) {
        return layout.read(text).draw();
    }

    @Override
    public Picture drawScramble(String text) {
        return scrambled(text).draw();
    }

    private Stickers scrambled(String text) {
        Notation.checkLength(text);
        return Stickers.solved(size).moved(Turns.parse(text, size).motion());
    }

    private byte[] solvable(Stickers stickers) {
        byte[] state = stickers.toState();
        if (goal != null) {
            state = CubeGroup.compose(CubeGroup.inverse(goal.heldLike(stickers).toState()), state);
        }
        moves.checkSolvable(state);
        return state;
    }
}
