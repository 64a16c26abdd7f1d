package org.unscramble.search.searches.beam;

import java.util.Optional;
import org.unscramble.search.Spending;
import org.unscramble.search.states.Share;

/**
 * The states of one beam, and the steps that work on them: in this JVM's threads, or on a device. {@link BeamSearch} decides how much
 * each step takes, and both kinds give the same results. A beam begins with room for no state.
 */
public interface Beam extends AutoCloseable {
    /** Added to estimates, since a rank is never negative, and an estimate of the way to an endgame table may be. */
    float LIFT = 32;

    /** Recent states are remembered in so many tables, by their hashes. */
    int PARTITIONS = 16;

    /** The depths between two layers whose states name families. */
    int GENERATION = 5;

    /** What a beam is made for. */
    record Pass(BeamSearch search, Paths paths, Spending spending) {}

    /** A heuristic that can keep a whole beam beside its network. */
    interface Keeper {
        /** Empty for rules that it cannot follow. */
        Optional<Beam> beam(Pass pass);
    }

    /**
     * Throws if that is more memory than the search may have.
     *
     * @param children how many there may be at this depth, with those that there are
     * @param slots the length of each table of recent states, which never falls
     */
    void makeRoom(int children, int slots);

    /** Makes it the only child. */
    void addStart(byte[] start);

    /** Estimates the children, and returns the least estimate. At the last depth, each is 1, since none will be expanded. */
    float evaluate(boolean isLast);

    /** The first goal among the children, or -1. */
    int findGoal();

    /**
     * The children become the parents, and they or their edges are ranked.
     *
     * @param share the parents that may go on
     */
    void rank(Share share);

    /** Leaves each family its {@code most} least ranks, and returns whether some family had more. */
    boolean limitFamilies(int most);

    /** Takes up to so many of the least ranks that are left, in the order of their indices, and returns their number. */
    int takeLeast(int count);

    boolean hasRanksLeft();

    /** Lists the candidates for children along some of the ranks that were last taken, and returns their number. */
    int generate(int from, int to);

    /** Of the first so many candidates, adds those that have not been seen. Returns how many children there are then. */
    int keepNew(int candidates);

    /** For each child, its parent's index times the number of moves, plus its move. */
    int[] edges();

    /** Whether a move was left out for being unlikely, so that running out of states proves nothing. */
    boolean skippedAMove();

    @Override
    default void close() {}
}
