package org.unscramble.network.training;

import java.util.ArrayList;
import java.util.List;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.floats.ForwardPass;

/**
 * The examples of a batch that go through the network together: {@code rows} of them, from example {@code first} on.
 *
 * @param opensBatch whether sums start afresh with it
 * @param share of one example in the batch's mean
 */
record Wave(int[] features, int first, int rows, boolean opensBatch, float share) {
    /** Enough to be worth reading the first layer for, and few enough for a band of their outputs to stay in the cache. */
    static final int MOST = 1024;

    static List<Wave> of(int[] features, int first, int count) {
        List<Wave> waves = new ArrayList<>();
        for (int done = 0; done < count; done += MOST) {
            waves.add(new Wave(features, first + done, Math.min(MOST, count - done), done == 0, 1f / (float) count));
        }
        return waves;
    }

    interface RowRange {
        void on(int row, int count);
    }

    /** Visits one of so many parts of the rows, unless it is empty. */
    void inPart(int part, int parts, RowRange range) {
        int from = ThreadTeam.cut(rows, ForwardPass.TILE, part, parts);
        int to = ThreadTeam.cut(rows, ForwardPass.TILE, part + 1, parts);
        if (from < to) {
            range.on(from, to - from);
        }
    }
}
