package org.unscramble.env;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The rules of a puzzle. Every move costs 1. Implementations are immutable. */
public interface Puzzle {
    /** The name that commands and model files use. */
    String name();

    int stateBytes();

    /** Moves are numbered from 0; not all of them need be legal in every state. */
    int moveCount();

    /** Writes the state after {@code move} to another place, or returns false if the move is not legal. */
    boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt);

    /** The move that undoes {@code move}. */
    int inverse(int move);

    byte[] goal();

    boolean isGoal(byte[] states, int at);

    /** A state drawn uniformly from all that can be solved. */
    byte[] randomState(RandomGenerator random);

    Notation notation();

    /** The ways to show a state to a network, the best for small networks first. */
    List<Encoding> encodings();

    default Optional<Symmetries> symmetries() {
        return Optional.empty();
    }

    default Encoding encoding(String name) {
        List<String> known = encodings().stream().map(Encoding::name).toList();
        if (!known.contains(name)) {
            throw InvalidInputException.unknown(name() + " encoding", name, known);
        }
        return encodings().get(known.indexOf(name));
    }

    /** Whether {@code moves} are all legal from {@code start} and end at a goal. */
    default boolean isSolvedBy(byte[] start, int[] moves) {
        byte[] state = start;
        for (int move : moves) {
            byte[] next = new byte[stateBytes()];
            if (!apply(state, 0, move, next, 0)) {
                return false;
            }
            state = next;
        }
        return isGoal(state, 0);
    }
}
