package org.unscramble.network.training;

import java.util.Arrays;

/** For each input, the rows of a wave in which it is active, in their order. It may hold only a part of the wave. */
public final class InputUses {
    public final int[] rows;

    /** Where each input's rows start. The entry after the last input's is where they end. */
    public final int[] starts;

    private final int active;

    public InputUses(int inputs, int active, int mostRows) {
        this.active = active;
        this.rows = new int[mostRows * active];
        this.starts = new int[inputs + 2];
    }

    void find(Wave wave, int part, int parts) {
        Arrays.fill(starts, 0);
        wave.inPart(part, parts, (row, count) -> sort(wave, row, count));
    }

    /** For the first so many examples, as one wave. */
    public void find(int[] features, int count) {
        find(new Wave(features, 0, count, true, 1), 0, 1);
    }

    public int count(int input) {
        return starts[input + 1] - starts[input];
    }

    /** A counting sort, in which each input's next place moves from the entry after its own to where the next one starts. */
    private void sort(Wave wave, int firstRow, int count) {
        int[] features = wave.features();
        int at = (wave.first() + firstRow) * active;
        for (int i = at; i < at + count * active; i++) {
            starts[features[i] + 2]++;
        }
        for (int input = 2; input < starts.length; input++) {
            starts[input] += starts[input - 1];
        }
        for (int row = firstRow; row < firstRow + count; row++, at += active) {
            for (int i = at; i < at + active; i++) {
                rows[starts[features[i] + 1]++] = row;
            }
        }
    }
}
