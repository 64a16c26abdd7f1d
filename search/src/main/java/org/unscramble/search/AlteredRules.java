package org.unscramble.search;

import org.jetbrains.annotations.ApiStatus;
import org.unscramble.env.Rules;

/** Rules with the states and moves of others. They override what counts as a goal, or which moves are legal. */
@ApiStatus.Internal
public interface AlteredRules extends Rules {
    Rules rules();

    @Override
    default int stateBytes() {
        return rules().stateBytes();
    }

    @Override
    default int moveCount() {
        return rules().moveCount();
    }

    @Override
    default boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        return rules().apply(from, fromAt, move, to, toAt);
    }

    @Override
    default int inverse(int move) {
        return rules().inverse(move);
    }

    @Override
    default boolean isGoal(byte[] states, int at) {
        return rules().isGoal(states, at);
    }

    @Override
    default boolean repeatsAMove(int move) {
        return rules().repeatsAMove(move);
    }

    @Override
    default boolean runsActAlikeEverywhere() {
        return rules().runsActAlikeEverywhere();
    }
}
