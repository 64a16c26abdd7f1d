package org.unscramble.jobs.devices;

import org.nd4j.linalg.api.concurrency.AffinityManager;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** Between Java's arrays and ND4J's, in row-major order. */
public final class Matrices {
    private Matrices() {}

    public static INDArray of(float[] values, long rows, long columns) {
        return Nd4j.create(values, new long[] {rows, columns}, 'c');
    }

    /** Inputs {@code first} to {@code first + count}, each given by {@code active} indices, written out in full. */
    public static INDArray oneHot(int[] features, int active, int columns, int first, int count) {
        float[] inputs = new float[Math.multiplyExact(count, columns)];
        for (int row = 0; row < count; row++) {
            for (int i = 0; i < active; i++) {
                inputs[row * columns + features[(first + row) * active + i]]++;
            }
        }
        return of(inputs, count, columns);
    }

    /** The copy is freed at once, since the collector does not see memory off the heap. */
    public static float[] floats(INDArray array) {
        try (INDArray copy = array.dup('c')) {
            float[] values = new float[Math.toIntExact(copy.length())];
            Nd4j.getAffinityManager().ensureLocation(copy, AffinityManager.Location.HOST);
            copy.data().asNioFloat().get(values);
            return values;
        }
    }
}
