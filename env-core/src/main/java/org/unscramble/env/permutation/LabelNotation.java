package org.unscramble.env.permutation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.PartialGoal;
import org.unscramble.env.Picture;
import org.unscramble.env.UnsolvableException;

/**
 * Joins a dialect to a puzzle's states.
 *
 * @param scrambled the labels that a scramble starts from
 * @param toRules and {@code toPeople} turn the labels that people write into the puzzle's own, and back
 * @param proves whether a state that cannot reach the puzzle's own goal has no solution
 */
record LabelNotation(
        PermutationPuzzle puzzle,
        Dialect dialect,
        List<String> scrambled,
        UnaryOperator<List<String>> toRules,
        UnaryOperator<List<String>> toPeople,
        boolean proves)
        implements Notation {
    @Override
    public byte[] parseState(String text) {
        Notation.checkLength(text);
        return stateOf(dialect.read(text));
    }

    @Override
    public byte[] parseScramble(String text) {
        return stateOf(afterScramble(text));
    }

    @Override
    public Optional<int[]> undoScramble(String text) {
        return dialect.readScramble(text).steps().map(puzzle.moves::undoing);
    }

    @Override
    public String formatState(byte[] state) {
        return dialect.write(toPeople.apply(puzzle.packing.unpack(state)));
    }

    @Override
    public String formatMoves(int[] moves) {
        return dialect.writeMoves(
                IntStream.of(moves).mapToObj(puzzle.moves.names::get).toList());
    }

    @Override
    public Picture drawState(String text) {
        Notation.checkLength(text);
        return dialect.draw(text);
    }

    @Override
    public Picture drawScramble(String text) {
        return dialect.draw(dialect.write(afterScramble(text)));
    }

    @Override
    public Map<String, String> statesIn(String file) {
        return dialect.statesIn(file);
    }

    private List<String> afterScramble(String text) {
        Notation.checkLength(text);
        return dialect.asHeld(
                Definition.moved(scrambled, dialect.readScramble(text).motion()));
    }

    private byte[] stateOf(List<String> written) {
        if (written.contains(PartialGoal.ANY) && !puzzle.definition.solved().contains(PartialGoal.ANY)) {
            throw new InvalidInputException("only a goal may leave out a piece with ?");
        }
        List<String> labels = toRules.apply(written);
        List<List<String>> fitting = puzzle.recoloured(labels)
                .filter(named -> puzzle.packing.misfit(named).isEmpty())
                .toList();
        if (fitting.isEmpty()) {
            throw refusal(puzzle.packing.misfit(labels).orElseThrow(), written, dialect);
        }
        return fitting.stream()
                .filter(named -> !proves || puzzle.group.mayReach(named))
                .findFirst()
                .map(puzzle.packing::pack)
                .orElseThrow(
                        () -> new UnsolvableException(
                                "the moves cannot reach this state: some pieces are twisted or swapped in a way that no moves undo"));
    }

    static RuntimeException refusal(Packing.Misfit misfit, List<String> labels, Dialect dialect) {
        String piece = dialect.describe(misfit.positions(), labels);
        return misfit.isRepeated() && dialect.refusesMisfits()
                ? new InvalidInputException(piece + ", a piece that is there once too often")
                : new UnsolvableException(piece + ", which the moves cannot bring there");
    }
}
