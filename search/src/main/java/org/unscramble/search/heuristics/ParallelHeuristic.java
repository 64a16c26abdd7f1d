package org.unscramble.search.heuristics;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.integers.IntegerNetwork;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Lineage;
import org.unscramble.search.Policy;

/** Shares each batch among threads, each with its own copy of a heuristic. The estimates are those of one copy. */
public final class ParallelHeuristic implements Heuristic, Policy {
    /** The fewest states that pay for waking a thread. */
    private static final int LEAST_SLICE = 128;

    /** With several slices for each thread, one that is held up delays the others little. */
    private static final int SLICES_FOR_EACH_THREAD = 4;

    /** The integer kernels take states in groups of at most this many. */
    private static final int GROUP = 64;

    private interface Work {
        void on(Heuristic copy, int from, int to);
    }

    private final List<Heuristic> copies;
    private final ThreadTeam team;

    public ParallelHeuristic(Supplier<Heuristic> copy, int threads) {
        this.copies = Stream.generate(copy).limit(threads).toList();
        this.team = new ThreadTeam(threads);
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
    public boolean isALowerBound() {
        return copies.get(0).isALowerBound();
    }

    @Override
    public int noteLength() {
        return copies.get(0).noteLength();
    }

    @Override
    public void estimateChildren(
            byte[] states, int from, int to, float[] costToGo, float[] logProbabilities, Lineage lineage) {
        share(
                from,
                to,
                (copy, first, end) -> copy.estimateChildren(states, first, end, costToGo, logProbabilities, lineage),
                () -> {});
    }

    @Override
    public void predict(byte[] states, int from, int to, float[] costToGo, float[] logProbabilities) {
        share(
                from,
                to,
                (copy, first, end) ->
                        copy.policy().orElseThrow().predict(states, first, end, costToGo, logProbabilities),
                () -> {});
    }

    @Override
    public Heuristic source() {
        return copies.get(0).source();
    }

    @Override
    public ThreadTeam team() {
        return team;
    }

    @Override
    public int preferredBatch() {
        return 4 * LEAST_SLICE * SLICES_FOR_EACH_THREAD * copies.size();
    }

    @Override
    public Optional<Policy> policy() {
        return copies.get(0).policy().map(first -> this);
    }

    private void share(int from, int to, Work work, Runnable meanwhile) {
        int even = (to - from) / (SLICES_FOR_EACH_THREAD * copies.size()) / GROUP * GROUP;
        int slice = Math.max(LEAST_SLICE, Math.min(IntegerNetwork.CHUNK, even));
        team.runBeside(
                meanwhile,
                new ThreadTeam.Job(
                        (to - from + slice - 1) / slice,
                        (thread, task) -> work.on(
                                copies.get(thread), from + task * slice, Math.min(to, from + (task + 1) * slice))));
    }
}
