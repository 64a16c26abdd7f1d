package org.unscramble.search.heuristics;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Policy;

/** Shares each batch among threads, each with its own copy of a heuristic. The estimates are those of one copy. */
public final class ParallelHeuristic implements Heuristic {
    /** States that a thread takes at a time: enough to pay for waking it. */
    private static final int SLICE = 128;

    private interface Work {
        void on(Heuristic copy, int from, int to);
    }

    private final List<Heuristic> copies;

    public ParallelHeuristic(Supplier<Heuristic> copy, int threads) {
        this.copies = Stream.generate(copy).limit(threads).toList();
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        share(from, to, (copy, first, end) -> copy.estimate(states, first, end, costToGo));
    }

    @Override
    public Optional<Policy> policy() {
        return copies.get(0).policy().map(first -> this::predict);
    }

    private void predict(byte[] states, int from, int to, float[] costToGo, float[] logProbabilities) {
        share(
                from,
                to,
                (copy, first, end) ->
                        copy.policy().orElseThrow().predict(states, first, end, costToGo, logProbabilities));
    }

    private void share(int from, int to, Work work) {
        int threads = Math.min(copies.size(), (to - from) / SLICE);
        if (threads <= 1) {
            work.on(copies.get(0), from, to);
            return;
        }
        AtomicInteger next = new AtomicInteger(from);
        IntStream.range(0, threads).parallel().forEach(thread -> {
            for (int first; (first = next.getAndAdd(SLICE)) < to; ) {
                work.on(copies.get(thread), first, Math.min(first + SLICE, to));
            }
        });
    }
}
