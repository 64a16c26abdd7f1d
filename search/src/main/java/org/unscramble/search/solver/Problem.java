package org.unscramble.search.solver;

import java.util.Arrays;
import java.util.Optional;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Notation;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.UnsolvableException;
import org.unscramble.env.input.ForeignParser;
import org.unscramble.env.input.TestCase;
import org.unscramble.env.views.Places;

/**
 * A case that has been read, and the judge of its solutions.
 *
 * @param start empty if only its places can express the case, or only its wildcards can make it solvable
 * @param level for a start that is too large for the puzzle's states
 */
public record Problem(
        Rules rules, Optional<byte[]> start, Optional<Places> places, Optional<LevelPuzzle.Outsize> level) {
    /** Throws an {@link InvalidInputException}, or an {@link UnsolvableException} whose proof holds with its wildcards. */
    public static Problem of(Puzzle puzzle, TestCase test) {
        Notation notation = puzzle.notation();
        Optional<Places> places = test.places(notation);
        if (places.isEmpty() && test.wildcards() > 0) {
            throw new InvalidInputException(puzzle.name() + " takes no wildcards");
        }
        Optional<LevelPuzzle.Outsize> level = test.kind() == TestCase.Kind.STATE
                ? ForeignParser.call(notation, () -> puzzle.outsize(test.text()))
                : Optional.empty();
        if (level.isPresent()) {
            return new Problem(level.get().rules(), Optional.of(level.get().start()), places, level);
        }
        try {
            byte[] state = test.parse(notation);
            if (state.length != puzzle.stateBytes()) {
                throw new InvalidInputException(notation.getClass().getName() + " read this as " + state.length
                        + " bytes, but a state has " + puzzle.stateBytes());
            }
            return new Problem(puzzle, Optional.of(state), places, level);
        } catch (InvalidInputException | UnsolvableException e) {
            if (e instanceof UnsolvableException ? test.wildcards() == 0 : places.isEmpty()) {
                throw e;
            }
            return new Problem(puzzle, Optional.empty(), places, level);
        }
    }

    public boolean isSolvedBy(int[] moves) {
        return places.map(own -> own.solvedAfter(moves).get(moves.length))
                .orElseGet(() -> rules.isSolvedBy(start.orElseThrow(), moves));
    }

    /** Whether each is legal in its turn. */
    public boolean allows(int[] moves) {
        return start.map(state -> rules.after(state, moves).isPresent()).orElse(true);
    }

    /** Without the moves that cancel out, and those that come after the goal is first met. */
    int[] shortened(int[] solution) {
        int[] moves = rules.simplify(solution);
        int needed = places.map(own -> own.solvedAfter(moves).nextSetBit(0)).orElse(-1);
        return needed < 0 ? moves : Arrays.copyOf(moves, needed);
    }

    boolean hasWildcards() {
        return places.filter(own -> own.wildcards() > 0).isPresent();
    }
}
