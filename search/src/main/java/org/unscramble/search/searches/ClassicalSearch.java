package org.unscramble.search.searches;

import org.unscramble.env.LevelPuzzle;
import org.unscramble.env.Rules;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.heuristics.BoundHeuristic;

/**
 * Searches with a hand-made lower bound where no model can help. A* gets half of the budget, and its solution is a
 * shortest one. If that runs out, a greedy search gets the rest.
 */
public final class ClassicalSearch implements Search {
    private static final double GREEDY_WEIGHT = 0.02;

    private final Rules rules;
    private final Heuristic heuristic;

    public ClassicalSearch(Rules rules, LevelPuzzle.LowerBound bound) {
        this.rules = rules;
        this.heuristic = new BoundHeuristic(bound, rules.stateBytes());
    }

    @Override
    public Outcome search(byte[] start, Budget budget) {
        Budget half = new Budget(budget.maxNodes() / 2, budget.timeout().dividedBy(2), budget.maxBytes());
        Outcome exact = new BatchWeightedAStar(rules, heuristic, 1, 1).search(start, half);
        if (!(exact instanceof Outcome.GaveUp)) {
            return exact instanceof Outcome.Solved solved ? exact.bounded(solved.moves().length) : exact;
        }
        Budget rest = new Budget(budget.maxNodes() - exact.nodes(), half.timeout(), budget.maxBytes());
        return new BatchWeightedAStar(rules, heuristic, GREEDY_WEIGHT, 1)
                .search(start, rest)
                .after(exact.nodes());
    }
}
