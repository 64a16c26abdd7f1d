package org.unscramble.env.permutation.goals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.goals.PartialGoal;
import org.unscramble.env.permutation.Packing;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.env.permutation.notation.Dialect;
import org.unscramble.env.views.Ends;

/** The states that fit a pattern, if that leaves a choice of pieces. They are too many to search from. */
final class FittingStates implements PartialGoal.Goals {
    private final PermutationPuzzle puzzle;
    private final Dialect dialect;
    private final Matching ofSolved;

    /** For each byte, the values that fit its slot. */
    private final List<BitSet> allowed = new ArrayList<>();

    /** A slot that no move changes has no byte, and is checked when a state is read. */
    FittingStates(PermutationPuzzle puzzle, List<String> pattern, Dialect dialect) {
        this.puzzle = puzzle;
        this.dialect = dialect;
        this.ofSolved = new Matching(puzzle.packing, pattern, puzzle.definition.solved());
        for (Packing.Cell cell : puzzle.packing.cells) {
            List<String> asked = cell.orbit().labelsAt(cell.slot(), pattern);
            BitSet values = new BitSet();
            IntStream.range(0, cell.orbit().values.size())
                    .filter(value -> Masks.fits(cell.orbit().values.get(value), asked))
                    .forEach(values::set);
            allowed.add(values);
        }
    }

    @Override
    public boolean contain(byte[] states, int at) {
        for (int cell = 0; cell < allowed.size(); cell++) {
            if (!allowed.get(cell).get(puzzle.packing.valueAt(cell, states, at))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public byte[] sample(RandomGenerator random) {
        try {
            return puzzle.packing.pack(ofSolved.draw(random, dialect));
        } catch (UnsolvableException e) {
            throw new InvalidInputException("no scramble of the solved puzzle has a solution: " + e.getMessage(), e);
        }
    }

    @Override
    public Ends ends(byte[] start) {
        return puzzle.between(start, List.of());
    }
}
