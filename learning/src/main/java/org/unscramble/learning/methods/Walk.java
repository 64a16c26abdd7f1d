package org.unscramble.learning.methods;

import static org.unscramble.env.Rules.NO_MOVE;

import java.util.BitSet;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.search.states.RedundantMoves;

/**
 * A scramble that has no run of moves which a shorter one could replace.
 *
 * @param takeBacks the moves that undo its last one, or any that could have come last
 * @param commutingRun how many of its last moves commute with the one before them, plus one
 */
record Walk(byte[] state, BitSet takeBacks, int beforeLast, int last, int commutingRun) {
    /** After so many misses for each move, a walk is in a dead end. */
    private static final int PATIENCE = 64;

    /** How walks go on. With {@code commutingMoves}, a move could have come last if it commutes with all after it. */
    record Steps(ReversiblePuzzle puzzle, RedundantMoves redundant, boolean commutingMoves, RandomGenerator random) {
        Walk start() {
            return new Walk(puzzle.goal(), new BitSet(), NO_MOVE, NO_MOVE, 0);
        }

        /** One random move longer, or empty in a dead end. */
        Optional<Walk> after(Walk walk) {
            byte[] next = new byte[walk.state.length];
            for (int misses = 0; misses < PATIENCE * puzzle.moveCount(); misses++) {
                int move = random.nextInt(puzzle.moveCount());
                if (!walk.takeBacks.get(move)
                        && !redundant.isWasteful(redundant.run(walk.beforeLast, walk.last), move)
                        && puzzle.apply(walk.state, 0, move, next, 0)) {
                    return Optional.of(longer(walk, move, next));
                }
            }
            return Optional.empty();
        }

        private Walk longer(Walk walk, int move, byte[] state) {
            BitSet takeBacks = (BitSet) walk.takeBacks.clone();
            redundant.keepCommutingWith(move, takeBacks);
            int run = takeBacks.isEmpty() ? 1 : walk.commutingRun + 1;
            if (!commutingMoves) {
                takeBacks.clear();
            }
            takeBacks.set(puzzle.inverse(move));
            return new Walk(state, takeBacks, walk.last, move, run);
        }
    }

    /** Fills a policy that shares its weight evenly among the take-backs. */
    float[] policy(float[] policy) {
        float share = 1f / (float) takeBacks.cardinality();
        for (int move = 0; move < policy.length; move++) {
            policy[move] = takeBacks.get(move) ? share : 0;
        }
        return policy;
    }
}
