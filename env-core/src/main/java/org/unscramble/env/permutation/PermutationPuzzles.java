package org.unscramble.env.permutation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Ends;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.Notation;
import org.unscramble.env.PartialGoal;
import org.unscramble.env.Puzzle;
import org.unscramble.env.PuzzleSpec;

/** Makes a puzzle of a definition and a goal, in the form that keeps the most: the same models, or at least one goal state. */
public record PermutationPuzzles(PuzzleSpec rules, Definition definition, Dialect dialect) {
    public Puzzle create(Optional<String> goal) {
        return goal.isEmpty()
                ? reading(rules, definition, dialect, UnaryOperator.identity(), UnaryOperator.identity())
                : towards(goal.get());
    }

    private Puzzle towards(String text) {
        Notation.checkLength(text);
        Dialect reader = dialect.towards(text);
        List<String> goal = reader.read(text);
        Definition fixed = definition.fixed();
        PermutationPuzzle usual = PermutationPuzzle.of(
                rules,
                fixed,
                puzzle -> new LabelNotation(
                        puzzle, reader, fixed.solved(), UnaryOperator.identity(), UnaryOperator.identity(), false));
        if (!goal.contains(PartialGoal.ANY)
                && usual.packing.misfit(goal).isEmpty()
                && Isomorphisms.areAffordable(usual.packing, usual.moveCount())) {
            Isomorphisms maps = usual.isomorphisms();
            Optional<StateMap> toUsual = maps.renaming(usual.packing.pack(goal), usual.goal);
            if (toUsual.isPresent()) {
                StateMap back =
                        maps.renaming(usual.goal, usual.packing.pack(goal)).orElseThrow();
                return reading(
                        rules, fixed, reader, renamed(usual.packing, toUsual.get()), renamed(usual.packing, back));
            }
        }
        PuzzleSpec own = rules.and(Map.of("goal", reader.writePlainly(goal)));
        Definition ofGoal = new Definition(goal, definition.moves());
        if (!goal.contains(PartialGoal.ANY)) {
            return reading(own, ofGoal, reader, UnaryOperator.identity(), UnaryOperator.identity());
        }
        return Masks.of(usual.packing, goal, reader)
                .filter(masks -> new Packing(goal, ofGoal.motions())
                        .misfit(masks.over(definition.solved()))
                        .isEmpty())
                .<Puzzle>map(masks -> reading(own, ofGoal, reader, masks::over, UnaryOperator.identity()))
                .orElseGet(() -> new PartialGoal(
                        usual, usual.notation(), reader.writePlainly(goal), new FittingStates(usual, goal)));
    }

    /** A scramble starts from the solved puzzle, unless the goal has labels of its own. */
    private PermutationPuzzle reading(
            PuzzleSpec spec,
            Definition played,
            Dialect reader,
            UnaryOperator<List<String>> toRules,
            UnaryOperator<List<String>> toPeople) {
        boolean sameLabels = sorted(toRules.apply(definition.solved())).equals(sorted(played.solved()));
        List<String> scrambled = sameLabels ? definition.solved() : played.solved();
        return PermutationPuzzle.of(
                spec, played, puzzle -> new LabelNotation(puzzle, reader, scrambled, toRules, toPeople, true));
    }

    private static List<String> sorted(List<String> labels) {
        return labels.stream().sorted().toList();
    }

    /** Labels with a misfit stay as they are, to be refused. */
    private static UnaryOperator<List<String>> renamed(Packing packing, StateMap renaming) {
        return labels ->
                packing.misfit(labels).isPresent() ? labels : packing.unpack(renaming.of(packing.pack(labels)));
    }

    /** The states that fit a pattern, if that leaves a choice of pieces. They are too many to search from. */
    private static final class FittingStates implements PartialGoal.Goals {
        private static final int MOST_TRIES = 100_000;

        private final PermutationPuzzle puzzle;

        /** By byte and value. */
        private final List<BitSet> allowed = new ArrayList<>();

        FittingStates(PermutationPuzzle puzzle, List<String> pattern) {
            this.puzzle = puzzle;
            for (Packing.Cell cell : puzzle.packing.cells) {
                BitSet values = new BitSet();
                IntStream.range(0, cell.orbit().values.size())
                        .filter(value -> Masks.fits(
                                cell.orbit().values.get(value), cell.orbit().labelsAt(cell.slot(), pattern)))
                        .forEach(value -> values.set(value / cell.unit() % cell.values()));
                allowed.add(values);
            }
        }

        @Override
        public boolean contain(byte[] states, int at) {
            for (int cell = 0; cell < allowed.size(); cell++) {
                if (!allowed.get(cell).get(states[at + cell] & 0xFF)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public byte[] sample(RandomGenerator random) {
            return Stream.concat(
                            Stream.of(puzzle.goal.clone()),
                            Stream.generate(() -> puzzle.randomState(random)).limit(MOST_TRIES))
                    .filter(state -> contain(state, 0))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(
                            "no state that fits the goal was found to scramble from; name more of its pieces"));
        }

        @Override
        public Ends ends(byte[] start) {
            return Ends.of(puzzle, start, List.of());
        }
    }
}
