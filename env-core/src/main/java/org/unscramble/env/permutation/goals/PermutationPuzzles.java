package org.unscramble.env.permutation.goals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.permutation.Definition;
import org.unscramble.env.permutation.Isomorphisms;
import org.unscramble.env.permutation.Packing;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.env.permutation.StateMap;
import org.unscramble.env.permutation.notation.Dialect;

/** Makes a puzzle of a definition and a goal, in the form that keeps the most: the same models, or at least one goal state. */
public record PermutationPuzzles(PuzzleSpec rules, Definition definition, Dialect dialect) {
    private static final UnaryOperator<List<String>> SAME = UnaryOperator.identity();

    public Puzzle create(Optional<String> text) {
        if (text.isEmpty()) {
            return PermutationPuzzle.of(
                    rules, definition, puzzle -> new LabelNotation(puzzle, dialect, Optional.empty(), SAME, SAME));
        }
        Notation.checkLength(text.get());
        Dialect reader = dialect.towards(text.get());
        List<String> goal = reader.read(text.get());
        return goal.contains(PartialGoal.ANY) ? towardsPartial(goal, reader) : towardsWhole(goal, reader);
    }

    /** A scramble starts from the solved puzzle, unless the goal has labels of its own. */
    private Puzzle towardsWhole(List<String> goal, Dialect reader) {
        List<String> solved = reader.relabelled(definition.solved());
        Optional<LabelNotation.Goal> own =
                Optional.of(new LabelNotation.Goal(goal, sorted(solved).equals(sorted(goal)) ? solved : goal));
        PermutationPuzzle usual = PermutationPuzzle.of(
                rules, definition.fixed(), puzzle -> new LabelNotation(puzzle, reader, own, SAME, SAME));
        if (goal.equals(definition.solved())) {
            return usual;
        }
        if (usual.packing.misfit(goal).isEmpty() && Isomorphisms.areAffordable(usual.packing, usual.moveCount())) {
            Isomorphisms maps = usual.isomorphisms();
            Optional<StateMap> toUsual = maps.renaming(usual.packing.pack(goal), usual.goal);
            if (toUsual.isPresent()) {
                StateMap back =
                        maps.renaming(usual.goal, usual.packing.pack(goal)).orElseThrow();
                return PermutationPuzzle.of(
                        rules,
                        definition.fixed(),
                        puzzle -> new LabelNotation(
                                puzzle,
                                reader,
                                own,
                                renamed(usual.packing, toUsual.get()),
                                renamed(usual.packing, back)));
            }
        }
        return PermutationPuzzle.of(
                rules.and(Map.of("goal", reader.writePlainly(goal))),
                new Definition(goal, definition.moves()),
                puzzle -> new LabelNotation(puzzle, reader, own, SAME, SAME));
    }

    /** The solved puzzle's pieces decide its form. A state with other pieces may not fit that, and is left to its places. */
    private Puzzle towardsPartial(List<String> goal, Dialect reader) {
        List<String> solved = reader.relabelled(definition.solved());
        Optional<LabelNotation.Goal> own = Optional.of(new LabelNotation.Goal(goal, solved));
        Packing whole = new Packing(solved, definition.motions());
        Packing masked = new Packing(goal, definition.motions());
        Masks masks = new Masks(whole, goal);
        Function<List<String>, Optional<List<String>>> masking =
                labels -> masks.over(labels).filter(over -> masked.misfit(over).isEmpty());
        Consumer<List<String>> checkPieces =
                labels -> new Matching(whole, goal, labels).draw(new SplittableRandom(0), reader);
        if (masking.apply(solved).isPresent()) {
            UnaryOperator<List<String>> toRules =
                    labels -> masking.apply(labels).orElseThrow(() -> {
                        checkPieces.accept(labels);
                        return otherPieces();
                    });
            return PermutationPuzzle.of(
                    rules.and(Map.of("goal", reader.writePlainly(goal))),
                    new Definition(goal, definition.moves()),
                    puzzle -> new LabelNotation(puzzle, reader, own, toRules, SAME));
        }
        UnaryOperator<List<String>> checked = labels -> {
            checkPieces.accept(labels);
            return Optional.of(labels)
                    .filter(unused -> whole.misfit(labels).isEmpty())
                    .orElseThrow(PermutationPuzzles::otherPieces);
        };
        PermutationPuzzle usual = PermutationPuzzle.of(
                rules,
                new Definition(solved, definition.moves(), List.of(), definition.geometry()),
                puzzle -> new LabelNotation(puzzle, reader, own, checked, SAME));
        return new PartialGoal(
                usual, usual.notation(), reader.writePlainly(goal), new FittingStates(usual, goal, reader));
    }

    private static InvalidInputException otherPieces() {
        return new InvalidInputException(
                "no moves make these pieces of the solved puzzle's, so a network cannot take them");
    }

    private static List<String> sorted(List<String> labels) {
        return labels.stream().sorted().toList();
    }

    /** Labels with a misfit stay as they are, to be refused. */
    private static UnaryOperator<List<String>> renamed(Packing packing, StateMap renaming) {
        return labels ->
                packing.misfit(labels).isPresent() ? labels : packing.unpack(renaming.of(packing.pack(labels)));
    }
}
