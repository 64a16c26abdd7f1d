package org.unscramble.search.solver;

import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;
import org.unscramble.env.permutation.PermutationPuzzle;
import org.unscramble.search.AlteredRules;

/** These rules, but a state is also a goal if few enough of its labels are wrong. A beam is drawn to such states, and finds them hardest to finish. */
record NearlySolved(Rules rules, PermutationPuzzle puzzle, int wildcards) implements AlteredRules {
    static Rules of(Rules rules, Puzzle puzzle, int wildcards) {
        return wildcards > 0 && puzzle instanceof PermutationPuzzle labelled
                ? new NearlySolved(rules, labelled, wildcards)
                : rules;
    }

    @Override
    public boolean isGoal(byte[] states, int at) {
        return puzzle.packing.differsInAtMost(wildcards, states, at) || rules.isGoal(states, at);
    }
}
