package org.unscramble.search;

import java.util.Arrays;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus;
import org.unscramble.network.cpu.ThreadTeam;

/** Estimates how many moves states are from the goal, a batch at a time. Not thread-safe. */
@ApiStatus.Internal
public interface Heuristic {
    /** Knows nothing. */
    Heuristic BLIND = (states, from, to, costToGo) -> Arrays.fill(costToGo, from, to, 0);

    /** Writes the estimates of states {@code from} up to {@code to} at the same indices of {@code costToGo}. */
    void estimate(byte[] states, int from, int to, float[] costToGo);

    /** Whether it never overestimates, so that a search can prove a solution shortest. */
    default boolean isALowerBound() {
        return false;
    }

    /** The floats that it would note about each state, to estimate that state's children sooner. */
    default int noteLength() {
        return 0;
    }

    /**
     * Gives the same estimates as {@link #estimate}, perhaps sooner for knowing each state's parent and move, and takes notes.
     * Unless {@code logProbabilities} is empty, it also writes those, as its {@link #policy()} does.
     */
    default void estimateChildren(
            byte[] states, int from, int to, float[] costToGo, float[] logProbabilities, Lineage lineage) {
        if (logProbabilities.length > 0) {
            policy().orElseThrow().predict(states, from, to, costToGo, logProbabilities);
        } else {
            estimate(states, from, to, costToGo);
        }
    }

    /** As {@link #estimate}, and runs {@code meanwhile} on this thread. That must leave these states and estimates alone. */
    default void estimateWhile(byte[] states, int from, int to, float[] costToGo, Runnable meanwhile) {
        estimate(states, from, to, costToGo);
        meanwhile.run();
    }

    /** The threads that share its batches, which a search may also use for its own steps. */
    default ThreadTeam team() {
        return ThreadTeam.ALONE;
    }

    /**
     * The one that this is made from, by threads, by an endgame table or for both sides. Its estimates and a search's rules then give
     * this one's, so a device can compute them.
     */
    default Heuristic source() {
        return this;
    }

    /** The default is enough for a GPU. */
    default int preferredBatch() {
        return 16_384;
    }

    /** That of the same network, if it has a policy head. */
    default Optional<Policy> policy() {
        return Optional.empty();
    }
}
