package org.unscramble.search;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.env.Puzzle;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.Symmetries;

/**
 * Rules under which a solution grows at both of its ends. Where states form a group, a solution of a state's inverse is one
 * of the state, read backwards. So a move that is made on the inverse fixes the solution's last open move, and what is left
 * is again one state. A search can then go on at whichever end the network sees more clearly.
 *
 * <p>With n moves in {@code rules}, move n + m is move m on the inverse.
 */
@ApiStatus.Internal
public record BothSides(Rules rules, Symmetries group) implements Rules {
    /** Empty unless the puzzle's states have inverses. */
    public static Optional<Symmetries> groupOf(Puzzle puzzle) {
        return puzzle instanceof ReversiblePuzzle reversible && puzzle.runsActAlikeEverywhere()
                ? puzzle.symmetries()
                        .filter(group -> group.invert(reversible.goal(), 0, new byte[puzzle.stateBytes()], 0))
                : Optional.empty();
    }

    /**
     * From a search of these rules, one of the puzzle's own.
     *
     * @param middle the moves that solve a state which counts as a goal, and so join the two ends
     */
    public Search joining(Search search, Function<byte[], int[]> middle) {
        return (start, budget) -> {
            Outcome outcome = search.search(start, budget);
            if (!(outcome instanceof Outcome.Solved solved)) {
                return outcome;
            }
            int[] made = solved.moves();
            int own = rules.moveCount();
            IntStream first = IntStream.of(made).filter(move -> move < own);
            IntStream between = IntStream.of(middle.apply(after(start, made).orElseThrow()));
            IntStream last =
                    IntStream.of(undoing(made)).filter(move -> move >= own).map(move -> move - own);
            return new Outcome.Solved(
                    IntStream.concat(IntStream.concat(first, between), last).toArray(), solved.nodes());
        };
    }

    @Override
    public int stateBytes() {
        return rules.stateBytes();
    }

    @Override
    public int moveCount() {
        return 2 * rules.moveCount();
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        if (move < rules.moveCount()) {
            return rules.apply(from, fromAt, move, to, toAt);
        }
        return group.applyToInverse(rules, from, fromAt, move - rules.moveCount(), to, toAt);
    }

    @Override
    public boolean repeatsAMove(int move) {
        return rules.repeatsAMove(move % rules.moveCount());
    }

    @Override
    public int inverse(int move) {
        int side = move - move % rules.moveCount();
        return side + rules.inverse(move - side);
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return rules.isGoal(states, at);
    }
}
