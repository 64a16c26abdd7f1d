package org.unscramble.search;

import java.io.Serializable;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.env.InvalidInputException;

/**
 * A search and its budget.
 *
 * @param anytime the nodes within which passes go on looking for a shorter solution, or {@link #ONE_PASS}
 * @param excess the moves by which a solution may exceed the start's estimate before passes get more nodes, or 0 if they never do
 */
@ApiStatus.Internal
public record SearchSettings(Algorithm algorithm, long maxNodes, long anytime, int excess) implements Serializable {
    public static final long ONE_PASS = 0;

    public SearchSettings(Algorithm algorithm, long maxNodes, long anytime) {
        this(algorithm, maxNodes, anytime, 0);
    }

    /** Whether it searches in passes. */
    public boolean isAnytime() {
        return anytime != ONE_PASS && algorithm instanceof Algorithm.Resizable;
    }

    /** About what one search generates: its allowance, or else a few dozen depths or batches. */
    public long usualNodes() {
        long ofOnePass = algorithm instanceof Algorithm.Resizable resizable ? 50L * resizable.size() : 0;
        return Math.min(maxNodes, isAnytime() && anytime > 1 ? anytime : ofOnePass);
    }

    /** With so many times the nodes, and the size. */
    public SearchSettings times(int factor) {
        if (algorithm instanceof Algorithm.Resizable resizable
                && (long) factor * resizable.size() > Integer.MAX_VALUE) {
            throw new InvalidInputException(
                    factor + " times a search of size " + resizable.size() + " is more than 2e9; lower --spread");
        }
        return times(factor, Integer.MAX_VALUE);
    }

    /** The same, but the size grows only to {@code mostSize}. */
    public SearchSettings times(int factor, int mostSize) {
        return new SearchSettings(
                algorithm instanceof Algorithm.Resizable resizable
                        ? resizable.sized(Math.min(mostSize, (long) factor * resizable.size()))
                        : algorithm,
                Math.min(maxNodes, Long.MAX_VALUE / factor) * factor,
                anytime > 1 ? Math.min(anytime, Long.MAX_VALUE / factor) * factor : anytime,
                excess);
    }

    @Override
    public String toString() {
        String passes = !isAnytime()
                ? ""
                : ", in passes on symmetric copies" + (anytime > 1 ? " for " + anytime + " nodes" : " until solved");
        String longer = isAnytime() && anytime > 1 && excess > 0
                ? ", or more if a solution is over " + excess + " moves above the estimate"
                : "";
        return algorithm.describe() + passes + longer + ", at most " + maxNodes + " nodes";
    }
}
