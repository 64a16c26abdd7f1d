package org.unscramble.search.searches;

import java.util.function.Function;
import org.unscramble.search.Budget;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;

/** Counts what one search spends, and ends it with an exception when its budget runs out. */
final class Spending {
    private static final int NODES_BETWEEN_CLOCK_READINGS = 64;

    static final class Overspent extends RuntimeException {
        private final Limit limit;

        Overspent(Limit limit) {
            super(null, null, false, false);
            this.limit = limit;
        }
    }

    private final Budget budget;
    private final long startNanos = System.nanoTime();
    private final Thread owner = Thread.currentThread();
    private long nodes;

    private Spending(Budget budget) {
        this.budget = budget;
    }

    static Spending unlimited() {
        return new Spending(new Budget(Long.MAX_VALUE, Budget.NO_TIMEOUT, Long.MAX_VALUE));
    }

    static Outcome within(Budget budget, Function<Spending, Outcome> search) {
        Spending spending = new Spending(budget);
        try {
            return search.apply(spending);
        } catch (Overspent e) {
            return new Outcome.GaveUp(e.limit, spending.nodes);
        } catch (OutOfMemoryError e) {
            // The budget should prevent this, but it cannot know what else fills the heap.
            return new Outcome.GaveUp(Limit.MEMORY, spending.nodes);
        }
    }

    long nodes() {
        return nodes;
    }

    void countNode() {
        checkSteps(nodes);
        nodes++;
    }

    /** Counts as many of these nodes as the budget allows, and returns that number. */
    int countUpTo(int more) {
        int allowed = (int) Math.min(more, budget.maxNodes() - nodes);
        nodes += allowed;
        return allowed;
    }

    long nodesLeft() {
        return budget.maxNodes() - nodes;
    }

    /** For work that need not generate states: there may be as many steps of it as nodes. */
    void checkSteps(long taken) {
        if (taken >= budget.maxNodes()) {
            throw new Overspent(Limit.NODES);
        }
        if (taken % NODES_BETWEEN_CLOCK_READINGS == 0) {
            checkTime();
        }
    }

    void checkTime() {
        if (System.nanoTime() - startNanos > budget.timeout().toNanos() || owner.isInterrupted()) {
            throw new Overspent(Limit.TIME);
        }
    }

    /** {@code longestArray} is in elements. */
    void checkRoom(long bytes, long longestArray) {
        if (bytes > budget.maxBytes() || longestArray > Integer.MAX_VALUE / 2) {
            throw new Overspent(Limit.MEMORY);
        }
    }
}
