package org.unscramble.search.heuristics;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.search.Heuristic;

/** Shares each batch among threads, each with its own copy of a heuristic. The estimates are those of one copy. */
public final class ParallelHeuristic implements Heuristic {
    /** States that a thread takes at a time: enough to pay for waking it. */
    private static final int SLICE = 128;

    private final List<Heuristic> copies;

    public ParallelHeuristic(Supplier<Heuristic> copy, int threads) {
        this.copies = Stream.generate(copy).limit(threads).toList();
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        int threads = Math.min(copies.size(), (to - from) / SLICE);
        if (threads <= 1) {
            copies.get(0).estimate(states, from, to, costToGo);
            return;
        }
        AtomicInteger next = new AtomicInteger(from);
        IntStream.range(0, threads).parallel().forEach(thread -> {
            for (int first; (first = next.getAndAdd(SLICE)) < to; ) {
                copies.get(thread).estimate(states, first, Math.min(first + SLICE, to), costToGo);
            }
        });
    }
}
