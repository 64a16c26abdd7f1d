package org.unscramble.env;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.env.views.Ends;

/** Scrambles by legal steps from a goal. */
@ApiStatus.Internal
public record RandomWalk(Rules puzzle, Ends.Step step, Supplier<byte[]> goal, boolean mayUndo, RandomGenerator random)
        implements Scrambler {
    @Override
    public byte[] scramble(int depth) {
        return walk(depth, move -> {});
    }

    /** Tells {@code taken} of each step. */
    public byte[] walk(int depth, IntConsumer taken) {
        byte[] state = goal.get();
        byte[] next = new byte[state.length];
        int forbidden = Rules.NO_MOVE;
        // After so many misses the walk is in a dead end, and stops there.
        int patience = 64 * puzzle.moveCount();
        for (int made = 0, misses = 0; made < depth && misses < patience; misses++) {
            int move = random.nextInt(puzzle.moveCount());
            if (move != forbidden && step.apply(state, 0, move, next, 0)) {
                byte[] spare = state;
                state = next;
                next = spare;
                forbidden = mayUndo ? Rules.NO_MOVE : puzzle.inverse(move);
                taken.accept(move);
                made++;
                misses = 0;
            }
        }
        return state;
    }
}
