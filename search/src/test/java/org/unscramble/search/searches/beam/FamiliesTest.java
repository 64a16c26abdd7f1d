package org.unscramble.search.searches.beam;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.unscramble.network.cpu.ThreadTeam;

class FamiliesTest {
    private static final int MOVES = 2;
    private static final float NONE = Float.POSITIVE_INFINITY;

    private final Families families = new Families();

    private void descend(int... parents) {
        int[] edges = new int[parents.length];
        for (int child = 0; child < edges.length; child++) {
            edges[child] = parents[child] * MOVES + child % MOVES;
        }
        families.descend(edges, edges.length, MOVES);
    }

    /** Three lines from the start, side by side. */
    private void descendTo(int depth) {
        descend(0, 0, 0);
        for (int reached = 1; reached < depth; reached++) {
            descend(0, 1, 2);
        }
    }

    @Test
    void aFamilyKeepsItsLeastRanksAndLeavesTheOthersAlone() {
        descendTo(2 * Beam.GENERATION);
        descend(2, 0, 2, 2);
        float[] ranks = {1, 5, 8, 9, 4, 2, NONE, 3};

        assertThat(families.limit(ranks, MOVES, 3, new ThreadTeam(2))).isTrue();

        assertThat(ranks).containsExactly(1, NONE, 8, 9, NONE, 2, NONE, 3);
        assertThat(families.limit(ranks, MOVES, 3, ThreadTeam.ALONE)).isFalse();
    }

    @Test
    void cousinsBecomeFamiliesOfTheirOwnInTime() {
        descendTo(2 * Beam.GENERATION - 1);
        descend(1, 1, 1);
        for (int depth = 0; depth < Beam.GENERATION; depth++) {
            assertThat(families.limit(new float[] {1, 2, 3}, 1, 1, ThreadTeam.ALONE))
                    .isTrue();
            descend(0, 1, 2);
        }
        assertThat(families.limit(new float[] {1, 2, 3}, 1, 1, ThreadTeam.ALONE))
                .isFalse();
    }
}
