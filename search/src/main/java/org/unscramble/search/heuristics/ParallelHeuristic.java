package org.unscramble.search.heuristics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Policy;

/** Shares each batch among threads, each with its own copy of a heuristic. The estimates are those of one copy. */
public final class ParallelHeuristic implements Heuristic {
    /** States that a thread takes at a time: enough to pay for waking it. */
    private static final int SLICE = 128;

    /** Few, since a search's first batch of each step is made while the other threads wait. */
    private static final int SLICES_FOR_EACH_THREAD = 8;

    private interface Work {
        void on(Heuristic copy, int from, int to);
    }

    private final List<Heuristic> copies;

    public ParallelHeuristic(Supplier<Heuristic> copy, int threads) {
        this.copies = Stream.generate(copy).limit(threads).toList();
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        estimateWhile(states, from, to, costToGo, () -> {});
    }

    @Override
    public void estimateWhile(byte[] states, int from, int to, float[] costToGo, Runnable meanwhile) {
        share(from, to, (copy, first, end) -> copy.estimate(states, first, end, costToGo), meanwhile);
    }

    @Override
    public int preferredBatch() {
        return SLICE * SLICES_FOR_EACH_THREAD * copies.size();
    }

    @Override
    public Optional<Policy> policy() {
        return copies.get(0).policy().map(first -> new SharedPolicy());
    }

    private final class SharedPolicy implements Policy {
        @Override
        public void predict(byte[] states, int from, int to, float[] costToGo, float[] logProbabilities) {
            predictWhile(states, from, to, costToGo, logProbabilities, () -> {});
        }

        @Override
        public void predictWhile(
                byte[] states, int from, int to, float[] costToGo, float[] logProbabilities, Runnable meanwhile) {
            share(
                    from,
                    to,
                    (copy, first, end) ->
                            copy.policy().orElseThrow().predict(states, first, end, costToGo, logProbabilities),
                    meanwhile);
        }
    }

    private void share(int from, int to, Work work, Runnable meanwhile) {
        int threads = Math.min(copies.size(), (to - from) / SLICE);
        if (threads <= 1) {
            work.on(copies.get(0), from, to);
            meanwhile.run();
            return;
        }
        AtomicInteger next = new AtomicInteger(from);
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        try {
            for (Heuristic copy : copies.subList(1, threads)) {
                helpers.add(ForkJoinTask.adapt(() -> takeSlices(copy, next, to, work))
                        .fork());
            }
            meanwhile.run();
            takeSlices(copies.get(0), next, to, work);
        } finally {
            // Also after a failure, since the next search uses the same copies and buffers.
            for (int i = helpers.size() - 1; i >= 0; i--) {
                await(helpers.get(i));
            }
        }
    }

    private static void takeSlices(Heuristic copy, AtomicInteger next, int to, Work work) {
        for (int first; (first = next.getAndAdd(SLICE)) < to; ) {
            work.on(copy, first, Math.min(first + SLICE, to));
        }
    }

    /** A helper has at most one slice left, which is over sooner than a thread sleeps and wakes. */
    private static void await(ForkJoinTask<?> helper) {
        if (helper.tryUnfork()) {
            return;
        }
        for (int spins = 0; spins < 10_000 && !helper.isDone(); spins++) {
            Thread.onSpinWait();
        }
        helper.join();
    }
}
