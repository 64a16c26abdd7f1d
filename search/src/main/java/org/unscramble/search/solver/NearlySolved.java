package org.unscramble.search.solver;

import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.permutation.PermutationPuzzle;

/** These rules, but a state is also a goal if few enough of its labels are wrong. A beam is drawn to such states, and finds them hardest to finish. */
record NearlySolved(Rules rules, PermutationPuzzle puzzle, int wildcards) implements Rules {
    static Rules of(Rules rules, Puzzle puzzle, int wildcards) {
        return wildcards > 0 && puzzle instanceof PermutationPuzzle labelled
                ? new NearlySolved(rules, labelled, wildcards)
                : rules;
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return puzzle.packing.differsInAtMost(wildcards, states, at) || rules.isGoal(states, at);
    }

    @Override
    public int stateBytes() {
        return rules.stateBytes();
    }

    @Override
    public int moveCount() {
        return rules.moveCount();
    }

    @Override
    public boolean apply(byte[] from, int fromAt, int move, byte[] to, int toAt) {
        return rules.apply(from, fromAt, move, to, toAt);
    }

    @Override
    public int inverse(int move) {
        return rules.inverse(move);
    }

    @Override
    public boolean repeatsAMove(int move) {
        return rules.repeatsAMove(move);
    }

    @Override
    public boolean runsActAlikeEverywhere() {
        return rules.runsActAlikeEverywhere();
    }
}
