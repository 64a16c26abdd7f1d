package org.unscramble.search;

import java.time.Duration;
import org.jetbrains.annotations.ApiStatus;

/** What one search may spend. */
@ApiStatus.Internal
public record Budget(long maxNodes, Duration timeout, long maxBytes) {
    public static final Duration NO_TIMEOUT = Duration.ofNanos(Long.MAX_VALUE);

    /** The share of the heap that searches may fill; a generational collector keeps a third for new objects. */
    private static final double HEAP_SHARE = 0.55;

    public enum Limit {
        NODES("out of nodes", Advice.Remedy.MORE_NODES),
        TIME("out of time", Advice.Remedy.MORE_TIME),
        MEMORY("out of memory", Advice.Remedy.MORE_MEMORY),
        /** A beam had no new state to go on with. */
        WIDTH("the beam died out", Advice.Remedy.WIDER_BEAM);

        public final String cause;
        public final Advice.Remedy remedy;

        Limit(String cause, Advice.Remedy remedy) {
            this.cause = cause;
            this.remedy = remedy;
        }
    }

    /** A budget for one of {@code searches} that run in this JVM at the same time. */
    public static Budget sharingHeap(long maxNodes, Duration timeout, int searches) {
        return new Budget(maxNodes, timeout, heapForSearches() / searches);
    }

    /** In bytes. */
    public static long heapForSearches() {
        return (long) (HEAP_SHARE * (double) Runtime.getRuntime().maxMemory());
    }
}
