package org.unscramble.search;

import java.util.function.Function;
import org.jetbrains.annotations.ApiStatus;

/** Counts what one search spends, and ends it with an exception when its budget runs out. */
@ApiStatus.Internal
public final class Spending {
    private static final int NODES_BETWEEN_CLOCK_READINGS = 64;

    public static final class Overspent extends RuntimeException {
        private final Limit limit;

        public Overspent(Limit limit) {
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

    public static Spending unlimited() {
        return new Spending(new Budget(Long.MAX_VALUE, Budget.NO_TIMEOUT, Long.MAX_VALUE));
    }

    public static Outcome within(Budget budget, Function<Spending, Outcome> search) {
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

    public long nodes() {
        return nodes;
    }

    public void countNode() {
        checkSteps(nodes);
        nodes++;
    }

    /** Counts as many of these nodes as the budget allows, and returns that number. */
    public int countUpTo(int more) {
        int allowed = (int) Math.min(more, budget.maxNodes() - nodes);
        nodes += allowed;
        return allowed;
    }

    public long nodesLeft() {
        return budget.maxNodes() - nodes;
    }

    /** For work that need not generate states: there may be as many steps of it as nodes. */
    public void checkSteps(long taken) {
        if (taken >= budget.maxNodes()) {
            throw new Overspent(Limit.NODES);
        }
        if (taken % NODES_BETWEEN_CLOCK_READINGS == 0) {
            checkTime();
        }
    }

    public void checkTime() {
        if (System.nanoTime() - startNanos > budget.timeout().toNanos() || owner.isInterrupted()) {
            throw new Overspent(Limit.TIME);
        }
    }

    /** Of the memory that all searches may fill, this one's share, up to 1. */
    public double shareOfMemory() {
        return Math.min(1, (double) budget.maxBytes() / (double) Budget.heapForSearches());
    }

    /** {@code longestArray} is in elements. */
    public void checkRoom(long bytes, long longestArray) {
        if (bytes > budget.maxBytes() || longestArray > Integer.MAX_VALUE / 2) {
            throw new Overspent(Limit.MEMORY);
        }
    }
}
