package org.unscramble.network;

import java.io.Serializable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a masked convolution sees: for each site in turn, the site at each of the window's {@code size} offsets, or
 * {@link #MASKED}. Offsets {@code i} and {@code size - 1 - i} are opposite.
 */
public record Neighbourhood(int size, int[] neighbours) implements Serializable {
    public static final int MASKED = -1;

    /** From a row for each site. Null without any, as for a dense network. */
    public static @Nullable Neighbourhood of(int[][] neighbourhoods) {
        return neighbourhoods.length == 0
                ? null
                : new Neighbourhood(
                        neighbourhoods[0].length,
                        Stream.of(neighbourhoods).flatMapToInt(IntStream::of).toArray());
    }

    public int sites() {
        return neighbours.length / size;
    }

    public int neighbour(int site, int offset) {
        return neighbours[site * size + offset];
    }
}
