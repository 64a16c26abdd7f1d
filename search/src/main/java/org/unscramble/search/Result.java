package org.unscramble.search;

import java.io.Serializable;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * One row of results.
 *
 * @param length null unless solved
 * @param optimal the shortest length, if the test set gave it
 * @param nodes states generated
 * @param lowerBound no solution is shorter, by proof; null if the state is invalid or unsolvable
 */
public record Result(
        String id,
        Status status,
        @Nullable Integer length,
        @Nullable Integer optimal,
        long nodes,
        double seconds,
        String moves,
        String message,
        @Nullable Integer lowerBound)
        implements Serializable {
    /** A row of which no bound is known. */
    public Result(
            String id,
            Status status,
            @Nullable Integer length,
            @Nullable Integer optimal,
            long nodes,
            double seconds,
            String moves,
            String message) {
        this(id, status, length, optimal, nodes, seconds, moves, message, null);
    }

    /** Whether it has a solution, and none is shorter by proof. */
    public boolean isShortest() {
        return length != null && length.equals(lowerBound);
    }

    /** With more words at the end of its message. */
    @ApiStatus.Internal
    public Result remarked(String remark) {
        return new Result(
                id,
                status,
                length,
                optimal,
                nodes,
                seconds,
                moves,
                message.isEmpty() ? remark : message + "; " + remark,
                lowerBound);
    }
}
