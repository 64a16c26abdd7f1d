package org.unscramble.search.searches.beam;

import org.unscramble.network.cpu.ThreadTeam;

/** The states of one depth of a beam. Two of these take turns, so their arrays are used again. */
final class Frontier {
    /** The most states, or edges, that one task takes. */
    static final int SLICE = 2048;

    interface SliceTask {
        void run(int from, int to);
    }

    byte[] states = {};

    /** For each state, the edge that made it: its parent's index times the number of moves, plus its move. */
    int[] edges = {};

    /** Where edges are ranked: for each state, the rank of that edge. */
    float[] ranks = {};

    /** The heuristic's, as in a {@link org.unscramble.search.Lineage}. */
    float[] notes = {};

    int size;

    void inSlices(ThreadTeam team, SliceTask task) {
        team.forEach((size + SLICE - 1) / SLICE, slice -> task.run(slice * SLICE, Math.min(size, (slice + 1) * SLICE)));
    }
}
