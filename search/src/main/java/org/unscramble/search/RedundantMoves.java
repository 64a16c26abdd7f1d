package org.unscramble.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.env.Rules;

/**
 * The runs of up to three moves that other runs can replace, found by trying them all from one state. That holds for
 * every state only if {@link Rules#runsActAlikeEverywhere}.
 */
@ApiStatus.Internal
public final class RedundantMoves {
    private static final int LONGEST = 3;

    private final Rules rules;
    private final BitSet wasteful = new BitSet();
    private final BitSet repeated = new BitSet();

    /** For each move, those that may change places with it. */
    private final BitSet[] commuting;

    public RedundantMoves(Rules rules, byte[] sample) {
        this.rules = rules;
        StateTable seen = new StateTable(rules.stateBytes());
        seen.intern(sample, 0);
        for (int length = 1; length <= LONGEST; length++) {
            tryRuns(seen, seen.size(), sample, 0, length);
        }
        this.commuting = new BitSet[rules.moveCount()];
        for (int move = 0; move < commuting.length; move++) {
            commuting[move] = new BitSet();
            for (int other = 0; other < commuting.length; other++) {
                Optional<byte[]> one = rules.after(sample, move, other);
                Optional<byte[]> swapped = rules.after(sample, other, move);
                commuting[move].set(
                        other, one.isPresent() && swapped.isPresent() && Arrays.equals(one.get(), swapped.get()));
            }
        }
    }

    /** Clears those of {@code moves} whose order with {@code move} matters. */
    public void keepCommutingWith(int move, BitSet moves) {
        moves.and(commuting[move]);
    }

    /** Whether a shorter run has the same effect. Moves before the start are {@link Rules#NO_MOVE}. */
    public boolean isWasteful(int beforeLast, int last, int move) {
        return isIn(wasteful, beforeLast, last, move);
    }

    /** Whether a shorter run, or an equally long one with lower move numbers, has the same effect. */
    public boolean isRepeated(int beforeLast, int last, int move) {
        return isIn(repeated, beforeLast, last, move);
    }

    private boolean isIn(BitSet runs, int beforeLast, int last, int move) {
        return last != Rules.NO_MOVE
                && (move == rules.inverse(last) || runs.get(extend(extend(extend(0, beforeLast), last), move)));
    }

    private int extend(int run, int move) {
        return run * (rules.moveCount() + 1) + move + 1;
    }

    private void tryRuns(StateTable seen, int reachedByShorter, byte[] state, int run, int movesLeft) {
        if (movesLeft == 0) {
            int known = seen.size();
            int id = seen.intern(state, 0);
            wasteful.set(run, id < reachedByShorter);
            repeated.set(run, id < known);
            return;
        }
        byte[] child = new byte[state.length];
        for (int move = 0; move < rules.moveCount(); move++) {
            if (rules.apply(state, 0, move, child, 0)) {
                tryRuns(seen, reachedByShorter, child, extend(run, move), movesLeft - 1);
            }
        }
    }
}
