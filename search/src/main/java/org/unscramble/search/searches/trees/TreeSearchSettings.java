package org.unscramble.search.searches.trees;

import org.unscramble.env.Rules;
import org.unscramble.env.parameters.Key;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Policy;
import org.unscramble.search.Search;

/** The max backup is DeepCube's search, and the mean backup puzzle_cube's, which has no virtual loss and no weight. */
public record TreeSearchSettings(
        @Key(
                oneOf = {"max", "mean"},
                otherwise = "max")
        String backup,

        @Key(max = 100, otherwise = "1") double exploration,
        @Key(max = 100, otherwise = "1") double virtualLoss,
        @Key(max = 100) double weight)
        implements Algorithm {
    @Override
    public Search create(Rules rules, Heuristic heuristic, Cutoff cutoff) {
        Policy policy = heuristic.policy().orElseThrow();
        return backup.equals("max")
                ? new MaxTreeSearch(rules, policy, (float) exploration, (float) virtualLoss, (float) weight)
                : new MeanTreeSearch(rules, policy, (float) exploration);
    }

    @Override
    public boolean needsPolicy() {
        return true;
    }

    @Override
    public String describe() {
        return "mcts, " + backup + " backup, exploration " + exploration
                + (backup.equals("max") ? ", virtual loss " + virtualLoss + ", weight " + weight : "");
    }
}
