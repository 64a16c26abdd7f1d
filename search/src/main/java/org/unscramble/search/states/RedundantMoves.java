package org.unscramble.search.states;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unscramble.env.Rules;

/**
 * The runs of up to three moves that other runs can replace, found by trying them all from one state. That holds for every
 * state only if {@link Rules#runsActAlikeEverywhere}. For other rules, only taking back the last move counts.
 */
public final class RedundantMoves {
    private static final int LONGEST = 3;
    private static final int MOST_KEPT = 16;

    /** The most memory for the states that the runs lead to. Beyond it, runs are not tried. */
    private static final long MOST_BYTES = 64 << 20;

    /** Only for rules in which every run was legal, since the state that was tried then makes no difference. */
    private static final Map<Rules, RedundantMoves> BUILT =
            Collections.synchronizedMap(new LinkedHashMap<>(MOST_KEPT, 1, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<Rules, RedundantMoves> eldest) {
                    return size() > MOST_KEPT;
                }
            });

    private final int moves;
    private final boolean[] wasteful;
    private final BitSet repeated = new BitSet();
    private boolean metAnIllegalMove;

    /** For each move, those that may change places with it. */
    private final BitSet[] commuting;

    public RedundantMoves(Rules rules, byte[] sample, boolean mayTryRuns) {
        boolean triesRuns = mayTryRuns && Math.pow(rules.moveCount(), LONGEST) * rules.stateBytes() <= MOST_BYTES;
        this.moves = rules.moveCount();
        this.wasteful = new boolean[(moves + 1) * (moves + 1) * (moves + 1)];
        this.commuting = Stream.generate(BitSet::new).limit(moves).toArray(BitSet[]::new);
        StateTable seen = new StateTable(rules.stateBytes());
        seen.intern(sample, 0);
        for (int length = 1; length <= LONGEST && triesRuns; length++) {
            tryRuns(rules, seen, seen.size(), sample, 0, length);
        }
        for (int move = 0; move < moves; move++) {
            wasteful[extend(0, move)] = false;
            repeated.clear(extend(0, move));
            for (int before = Rules.NO_MOVE; before < moves && rules.inverse(move) != Rules.NO_MOVE; before++) {
                wasteful[extend(run(before, move), rules.inverse(move))] = true;
            }
            for (int run = 0; run < (moves + 1) * (moves + 1) && rules.repeatsAMove(move); run++) {
                wasteful[extend(run, move)] = true;
            }
            for (int other = 0; other < moves && triesRuns; other++) {
                Optional<byte[]> one = rules.after(sample, move, other);
                Optional<byte[]> swapped = rules.after(sample, other, move);
                commuting[move].set(
                        other, one.isPresent() && swapped.isPresent() && Arrays.equals(one.get(), swapped.get()));
            }
        }
    }

    public static RedundantMoves of(Rules rules, byte[] sample) {
        RedundantMoves redundant = BUILT.get(rules);
        if (redundant == null) {
            redundant = new RedundantMoves(rules, sample, rules.runsActAlikeEverywhere());
            if (!redundant.metAnIllegalMove) {
                BUILT.put(rules, redundant);
            }
        }
        return redundant;
    }

    /** Clears those of {@code moves} whose order with {@code move} matters. */
    public void keepCommutingWith(int move, BitSet moves) {
        moves.and(commuting[move]);
    }

    /** A number for the last two moves. Moves before the start are {@link Rules#NO_MOVE}, and no moves at all are 0. */
    public int run(int beforeLast, int last) {
        return extend(extend(0, beforeLast), last);
    }

    /** Whether a shorter run has the same effect, or the move repeats another. */
    public boolean isWasteful(int run, int move) {
        return wasteful[extend(run, move)];
    }

    /** For a device: {@link #isWasteful} as 0 or 1, at run · (moves + 1) + move + 1. */
    public byte[] wastefulTable() {
        byte[] table = new byte[wasteful.length];
        for (int run = 0; run < table.length; run++) {
            table[run] = (byte) (wasteful[run] ? 1 : 0);
        }
        return table;
    }

    /** Whether a shorter run, or an equally long one with lower move numbers, has the same effect. */
    public boolean isRepeated(int run, int move) {
        return isWasteful(run, move) || repeated.get(extend(run, move));
    }

    private int extend(int run, int move) {
        return run * (moves + 1) + move + 1;
    }

    private void tryRuns(Rules rules, StateTable seen, int reachedByShorter, byte[] state, int run, int movesLeft) {
        if (movesLeft == 0) {
            int known = seen.size();
            int id = seen.intern(state, 0);
            wasteful[run] = id < reachedByShorter;
            repeated.set(run, id < known);
            return;
        }
        byte[] child = new byte[state.length];
        for (int move = 0; move < moves; move++) {
            if (rules.apply(state, 0, move, child, 0)) {
                tryRuns(rules, seen, reachedByShorter, child, extend(run, move), movesLeft - 1);
            } else {
                metAnIllegalMove = true;
            }
        }
    }
}
