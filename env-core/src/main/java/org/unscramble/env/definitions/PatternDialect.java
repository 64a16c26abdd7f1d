package org.unscramble.env.definitions;

import static org.unscramble.env.InvalidInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.definitions.PieceSet.Piece;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.MoveChoice;
import org.unscramble.env.permutation.goals.PermutationPuzzles;
import org.unscramble.env.permutation.notation.Dialect;
import org.unscramble.env.permutation.notation.ScrambleParser;

/** A definition by sets of pieces, whose states are that format's patterns, and whose scrambles are as cubers write them. */
record PatternDialect(List<PieceSet> sets, List<List<Piece>> goal, NamedMoves moves, List<int[]> grips, Format format)
        implements Dialect {
    /** A pattern is the pieces of each set. */
    interface Format extends Notation.OwnFiles {
        List<List<Piece>> read(String text, List<PieceSet> sets);

        String write(List<List<Piece>> pattern, List<PieceSet> sets);
    }

    PatternDialect(List<PieceSet> sets, List<List<Piece>> solved, NamedMoves moves, Format format) {
        this(sets, solved, moves, moves.grips(), format);
    }

    PermutationPuzzles puzzles(PuzzleSpec rules, MoveChoice choice) {
        return new PermutationPuzzles(
                rules.and(choice.variant(moves.usual())),
                new Definition(labels(goal), choice.among(moves.vocabulary(), moves.usual())),
                this);
    }

    @Override
    public List<String> read(String text) {
        return labels(format.read(text, sets));
    }

    /** A goal that ignores no orientation of its own ignores those that the definition does. */
    @Override
    public Dialect towards(String text) {
        List<String> labels = read(text);
        List<List<Piece>> asked = pattern(labels);
        List<List<Piece>> pieces = IntStream.range(0, sets.size())
                .mapToObj(set -> sets.get(set).ignoringAs(asked.get(set), goal.get(set)))
                .toList();
        return new PatternDialect(sets, labels.contains(PartialGoal.ANY) ? pieces : asked, moves, grips, format);
    }

    @Override
    public List<String> relabelled(List<String> solved) {
        return labels(pattern(solved));
    }

    @Override
    public void checkPieces(List<String> labels) {
        for (int index = 0; index < sets.size(); index++) {
            PieceSet set = sets.get(index);
            List<Integer> spare =
                    new ArrayList<>(goal.get(index).stream().map(Piece::number).toList());
            List<Piece> pieces = set.piecesOf(labels);
            for (int slot = 0; slot < pieces.size(); slot++) {
                if (!spare.remove(Integer.valueOf(pieces.get(slot).number()))) {
                    throw new InvalidInputException("entry " + (slot + 1) + " of " + quote(set.name())
                            + " holds a piece that is there once too often, or that the puzzle does not have");
                }
            }
        }
    }

    @Override
    public String write(List<String> labels) {
        return format.write(pattern(labels), sets);
    }

    @Override
    public ScrambleParser.Sequence readScramble(String text) {
        return ScrambleParser.parse(CubingNames.spelledOut(text, moves.vocabulary()), moves.vocabulary());
    }

    @Override
    public String describe(int[] positions, List<String> labels) {
        PieceSet set = sets.stream()
                .filter(tried -> tried.first() <= positions[0])
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return "entry " + (1 + (positions[0] - set.first()) / set.orientations()) + " of "
                + InvalidInputException.quote(set.name()) + " holds a wrong or twisted piece";
    }

    @Override
    public Optional<Notation.OwnFiles> ownFiles() {
        return Optional.of(format);
    }

    private List<List<Piece>> pattern(List<String> labels) {
        return sets.stream().map(set -> set.piecesOf(labels)).toList();
    }

    private List<String> labels(List<List<Piece>> pattern) {
        return IntStream.range(0, sets.size())
                .boxed()
                .flatMap(set -> sets.get(set).labels(pattern.get(set), goal.get(set)))
                .toList();
    }
}
