package org.unscramble.env;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.env.views.Ends;

/** All that a search needs to know of a puzzle. Every move costs 1. Implementations are immutable. */
public interface Rules {
    int NO_MOVE = -1;

    int stateBytes();

    /** Moves are numbered from 0, at most 256 of them; not all need be legal in every state. */
    int moveCount();

    /** Writes the state after {@code move} to another place, or returns false if the move is not legal. */
    boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt);

    /** The move that always undoes {@code move}, or {@link #NO_MOVE}. */
    int inverse(int move);

    /** Any number of states may be goals. */
    boolean isGoal(byte[] states, int at);

    /** Whether a move with a lower number always does the same, so that nothing need try this one. */
    @ApiStatus.Internal
    default boolean repeatsAMove(int move) {
        return false;
    }

    /** The moves that take these back, where each has an inverse. */
    @ApiStatus.Internal
    default int[] undoing(int[] moves) {
        return IntStream.range(0, moves.length)
                .map(i -> inverse(moves[moves.length - 1 - i]))
                .toArray();
    }

    /** For a search from a start and from these goals, where each move has an inverse. */
    @ApiStatus.Internal
    default Ends between(byte[] start, List<byte[]> goals) {
        return new Ends(
                List.of(start), (from, fromAt, move, to, toAt) -> apply(from, fromAt, inverse(move), to, toAt), goals);
    }

    /** Whether two runs of moves that lead to the same state from one start do so from every start that allows both. */
    default boolean runsActAlikeEverywhere() {
        return false;
    }

    /** Moves with the same effect, without those that the rules alone show to cancel out. */
    default int[] simplify(int[] moves) {
        return moves;
    }

    /** The state after these moves, if all are legal. */
    default Optional<byte[]> after(byte[] start, int... moves) {
        byte[] state = start;
        for (int move : moves) {
            byte[] next = new byte[stateBytes()];
            if (!apply(state, 0, move, next, 0)) {
                return Optional.empty();
            }
            state = next;
        }
        return Optional.of(state);
    }

    /** Whether {@code moves} are all legal from {@code start} and end at a goal. */
    default boolean isSolvedBy(byte[] start, int[] moves) {
        return after(start, moves).filter(end -> isGoal(end, 0)).isPresent();
    }
}
