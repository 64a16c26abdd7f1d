package org.unscramble.env.cube;

import java.util.List;
import java.util.Optional;
import org.unscramble.env.Notation;
import org.unscramble.env.Permutations;
import org.unscramble.env.Picture;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.env.permutation.notation.ScrambleParser;
import org.unscramble.env.twisty.CubeShape;
import org.unscramble.env.twisty.CubeText;
import org.unscramble.env.twisty.Net;
import org.unscramble.env.views.Places;

/**
 * Facelets in any six symbols, and moves in Singmaster's notation. With a {@code goal}, each piece is renamed after the
 * place that it has there, so that the moves which solve the renamed state make the goal.
 */
record CubeNotation(PermutationPuzzle cube, CubeShape shape, FaceTurns turns, CubeText text, Optional<Stickers> goal)
        implements Notation {
    @Override
    public byte[] parseState(String written) {
        return solvable(read(written));
    }

    @Override
    public byte[] parseScramble(String scramble) {
        return solvable(scrambled(scramble));
    }

    @Override
    public Optional<Places> places(String written, boolean isScramble) {
        Stickers stickers = isScramble ? scrambled(written) : read(written);
        int[] start = stickers.faces();
        int[] wanted = goal.map(own -> own.heldLike(stickers).faces()).orElseGet(() -> Stickers.solvedFaces(shape));
        return Optional.of(Places.permuted(List.copyOf(turns.moves.values()), start, List.of(wanted)));
    }

    @Override
    public Optional<int[]> undoScramble(String scramble) {
        return ScrambleParser.parse(scramble, turns.vocabulary).steps().flatMap(new ScrambleReversal(shape, turns)::of);
    }

    @Override
    public String formatState(byte[] state) {
        Stickers own = new Stickers(
                shape, String.join("", cube.packing.unpack(state)).chars().toArray());
        return text.write(
                goal.map(wanted -> Stickers.solved(shape).moved(wanted.motion()).moved(own.motion()))
                        .orElse(own)
                        .symbols());
    }

    @Override
    public String formatMoves(int[] solution) {
        return turns.format(solution);
    }

    @Override
    public Picture drawState(String written) {
        return Net.draw(shape.side, text.read(written));
    }

    @Override
    public Picture drawScramble(String scramble) {
        return Net.draw(shape.side, scrambled(scramble).symbols());
    }

    private Stickers read(String written) {
        return new Stickers(shape, text.read(written));
    }

    private Stickers scrambled(String scramble) {
        Notation.checkLength(scramble);
        return Stickers.solved(shape)
                .moved(ScrambleParser.parse(scramble, turns.vocabulary).motion());
    }

    private byte[] solvable(Stickers stickers) {
        int[] motion = stickers.motion();
        if (goal.isPresent()) {
            motion = Permutations.compose(
                    Permutations.invert(goal.get().heldLike(stickers).motion()), motion);
        }
        Diagnosis.checkLaws(shape, motion);
        List<String> labels = Definition.moved(shape.solved, motion);
        String restricted = turns.variant.get("moves");
        if (restricted != null && !cube.reaches(labels)) {
            throw new UnsolvableException("the moves " + restricted + " alone cannot solve this cube");
        }
        return cube.packing.pack(labels);
    }
}
