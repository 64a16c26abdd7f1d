package org.unscramble.network.integers;

import java.util.List;

/** The least and the greatest value in each column of some rows. */
record Range(float[] least, float[] most) {
    static Range of(List<float[]> rows) {
        Range range = new Range(rows.get(0).clone(), rows.get(0).clone());
        rows.forEach(range::include);
        return range;
    }

    float width(int column) {
        return most[column] - least[column];
    }

    private void include(float[] row) {
        for (int column = 0; column < row.length; column++) {
            least[column] = Math.min(least[column], row[column]);
            most[column] = Math.max(most[column], row[column]);
        }
    }
}
