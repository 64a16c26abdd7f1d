package org.unscramble.env.permutation.goals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Picture;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.env.permutation.notation.Dialect;
import org.unscramble.env.views.Places;

/**
 * Joins a dialect to a puzzle's states.
 *
 * @param goal the user's, if there is one
 * @param toRules and {@code toPeople} turn the labels that people write into the puzzle's own, and back
 */
record LabelNotation(
        PermutationPuzzle puzzle,
        Dialect dialect,
        Optional<Goal> goal,
        UnaryOperator<List<String>> toRules,
        UnaryOperator<List<String>> toPeople)
        implements Notation {
    /** As people write them: a goal, and the labels from which a scramble then starts. */
    record Goal(List<String> labels, List<String> scrambled) {}

    @Override
    public byte[] parseState(String text) {
        return stateOf(read(text));
    }

    @Override
    public byte[] parseScramble(String text) {
        return stateOf(afterScramble(text));
    }

    /** The labels that no goal names are all one label there. */
    @Override
    public Optional<Places> places(String text, boolean isScramble) {
        List<String> labels = isScramble ? afterScramble(text) : read(text);
        Map<String, Integer> numbers = new HashMap<>();
        List<int[]> goals = puzzle.recoloured(goal.map(Goal::labels).orElse(puzzle.definition.solved()))
                .map(wanted -> wanted.stream()
                        .mapToInt(label -> label.equals(PartialGoal.ANY)
                                ? Places.ANY
                                : numbers.computeIfAbsent(label, first -> numbers.size()))
                        .toArray())
                .toList();
        int[] start = labels.stream()
                .mapToInt(label -> numbers.getOrDefault(label, numbers.size()))
                .toArray();
        return Optional.of(Places.permuted(puzzle.moves.motions, start, goals));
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
    public Optional<OwnFiles> ownFiles() {
        return dialect.ownFiles();
    }

    private List<String> read(String text) {
        Notation.checkLength(text);
        List<String> labels = dialect.read(text);
        if (!labels.contains(PartialGoal.ANY)) {
            dialect.checkPieces(labels);
        } else if (!puzzle.definition.solved().contains(PartialGoal.ANY)) {
            throw new InvalidInputException("only a goal may leave out a piece with ?");
        }
        return labels;
    }

    /** A scramble may leave the puzzle turned in the hand. Its pieces are then named as for that grip, if no moves undo that. */
    private List<String> afterScramble(String text) {
        Notation.checkLength(text);
        int[] motion = dialect.readScramble(text).motion();
        List<String> start = goal.map(Goal::scrambled).orElse(puzzle.definition.solved());
        List<String> plain = dialect.asHeld(Definition.moved(start, motion));
        return goal.isPresent()
                ? plain
                : dialect.grips().stream()
                        .map(grip -> Definition.moved(Definition.moved(start, grip), motion))
                        .filter(puzzle::reaches)
                        .findFirst()
                        .orElse(plain);
    }

    private byte[] stateOf(List<String> written) {
        List<String> labels = toRules.apply(written);
        List<List<String>> fitting = puzzle.recoloured(labels)
                .filter(named -> puzzle.packing.misfit(named).isEmpty())
                .toList();
        if (fitting.isEmpty()) {
            throw new UnsolvableException(
                    dialect.describe(puzzle.packing.misfit(labels).orElseThrow().positions(), written)
                            + ", which the moves cannot bring there");
        }
        // The group only knows the way to the puzzle's own labels, and a goal that leaves a choice has others too.
        boolean leavesAChoice = goal.filter(
                        own -> own.labels.contains(PartialGoal.ANY) && !own.labels.equals(puzzle.definition.solved()))
                .isPresent();
        return fitting.stream()
                .filter(named -> leavesAChoice || puzzle.group.mayReach(named))
                .findFirst()
                .map(puzzle.packing::pack)
                .orElseThrow(
                        () -> new UnsolvableException(
                                "the moves cannot reach this state: some pieces are twisted or swapped in a way that no moves undo"));
    }
}
