package org.unscramble.search.solver;

import java.util.List;
import org.unscramble.search.Advice;
import org.unscramble.search.Budget;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.searches.PlaceSearch;

/**
 * Solves a case whose end may differ from the goal. A short exact search comes first. Then the usual one heads for the goal
 * itself, and ends where the wildcards first allow. If even that could be proved shortest, or there is none,
 * the exact search gets the rest of the budget.
 */
record WildcardSearch(PlaceSearch exact, Search usual) implements Search {
    private static final long FIRST_NODES = 200_000;

    @Override
    public Outcome search(byte[] start, Budget budget) {
        long startNanos = System.nanoTime();
        Outcome near = exact.search(
                new Budget(Math.min(FIRST_NODES, budget.maxNodes() / 2), budget.timeout(), budget.maxBytes()));
        if (!(near instanceof Outcome.GaveUp) || budget.maxNodes() <= near.nodes()) {
            return near;
        }
        Outcome whole =
                usual.search(start, budget.less(near.nodes(), startNanos)).after(near.nodes());
        if (!whole.isShortest() && !(whole instanceof Outcome.Exhausted)) {
            return whole.bounded(near.lowerBound());
        }
        Outcome far = exact.search(budget.less(whole.nodes(), startNanos));
        return far instanceof Outcome.GaveUp && whole instanceof Outcome.Solved
                ? whole.bounded(Math.max(near.lowerBound(), far.lowerBound())).after(far.nodes())
                : far.after(whole.nodes());
    }

    @Override
    public List<Advice.Remedy> remedies() {
        return usual.remedies();
    }
}
