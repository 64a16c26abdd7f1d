package org.unscramble.search;

import java.time.Duration;
import org.jetbrains.annotations.ApiStatus;

/** What one search may spend. */
@ApiStatus.Internal
public record Budget(long maxNodes, Duration timeout, long maxBytes) {
    public static final Duration NO_TIMEOUT = Duration.ofNanos(Long.MAX_VALUE);

    /** The share of the heap that searches may fill; a generational collector keeps a third for new objects. */
    private static final double HEAP_SHARE = 0.55;

    /** A budget for one of {@code searches} that run in this JVM at the same time. */
    public static Budget sharingHeap(long maxNodes, Duration timeout, int searches) {
        return new Budget(maxNodes, timeout, heapForSearches() / searches);
    }

    /** What is left after so many nodes, and the time since {@code startNanos}. */
    public Budget less(long nodes, long startNanos) {
        return new Budget(Math.max(0, maxNodes - nodes), timeout.minusNanos(System.nanoTime() - startNanos), maxBytes);
    }

    /** In bytes. */
    public static long heapForSearches() {
        return (long) (HEAP_SHARE * (double) Runtime.getRuntime().maxMemory());
    }
}
