package org.unscramble.jobs.devices;

import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.unscramble.network.Neighbourhood;

/**
 * Turns a masked convolution into a matrix product. Activations have a row for each site of each example, and the
 * channels at a site's neighbours are gathered into one longer row.
 */
public final class WindowMatrices {
    private WindowMatrices() {}

    public static INDArray gather(INDArray activations, int channels, Neighbourhood window) {
        INDArray rows = inRowsOf(channels, activations);
        return pull(rows, window, rows.rows(), false).reshape('c', rows.rows(), (long) window.size() * channels);
    }

    /** The gradient of {@link #gather}. A site is its neighbour's neighbour at the opposite offset, so it gathers too. */
    public static INDArray scatter(INDArray gradient, int channels, Neighbourhood window) {
        return pull(inRowsOf(channels, gradient), window, gradient.rows(), true)
                .reshape('c', gradient.rows(), window.size(), channels)
                .sum(1);
    }

    public static INDArray inRowsOf(int columns, INDArray array) {
        return array.reshape('c', array.length() / columns, columns);
    }

    private static INDArray pull(INDArray rows, Neighbourhood window, int sites, boolean rowForEachOffset) {
        int zeros = rows.rows();
        int[] indices = new int[sites * window.size()];
        for (int row = 0; row < sites; row++) {
            int site = row % window.sites();
            for (int offset = 0; offset < window.size(); offset++) {
                int neighbour = window.neighbour(site, offset);
                int from = row - site + neighbour;
                indices[row * window.size() + offset] = neighbour == Neighbourhood.MASKED
                        ? zeros
                        : rowForEachOffset ? (from + 1) * window.size() - 1 - offset : from;
            }
        }
        INDArray padded = Nd4j.concat(0, rows.dup('c'), Nd4j.zeros(rows.dataType(), 1, rows.columns()));
        return Nd4j.pullRows(padded, 1, indices, 'c');
    }
}
