package org.unscramble.search;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One row of results.
 *
 * @param length null unless solved
 * @param optimal the shortest length, if the test set gave it
 * @param nodes states generated
 */
public record Result(
        String id,
        Status status,
        @Nullable Integer length,
        @Nullable Integer optimal,
        long nodes,
        double seconds,
        String moves,
        String message)
        implements Serializable {}
