package org.unscramble.network;

import java.io.Serializable;

/**
 * What a masked convolution sees: for each site in turn, the site at each of the window's {@code size} offsets, or
 * {@link #MASKED}. Offsets {@code i} and {@code size - 1 - i} are opposite.
 */
public record Window(int size, int[] neighbours) implements Serializable {
    public static final int MASKED = -1;

    public int sites() {
        return neighbours.length / size;
    }

    public int neighbour(int site, int offset) {
        return neighbours[site * size + offset];
    }
}
