package org.unscramble.jobs.bench;

import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.unscramble.env.Puzzle;
import org.unscramble.network.Network;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Search;
import org.unscramble.search.heuristics.BackEnd;
import org.unscramble.search.heuristics.CpuNetwork;
import org.unscramble.search.heuristics.Features;
import org.unscramble.search.heuristics.ParallelHeuristic;
import org.unscramble.search.searches.BatchWeightedAStar;

/** Batch weighted A* with an untrained network, which finds nothing, so each search runs to the end of its budget. */
final class SearchBenchmark {
    private static final double WEIGHT = 0.6;
    private static final int BATCH = 1000;

    /** Estimates near 0 would all be raised to 1, and the open list would have only ties to sort. */
    private static final float MEAN_ESTIMATE = 20;

    private final Puzzle puzzle;
    private final CpuNetwork network;

    SearchBenchmark(Features features, Network untrained, BackEnd inference) {
        float[] parameters = untrained.parameters().clone();
        parameters[untrained.architecture().valueLayer().biasesAt()] = MEAN_ESTIMATE;
        this.puzzle = features.puzzle();
        this.network = inference.onCpu(features, new Network(untrained.architecture(), parameters), Long.MAX_VALUE);
    }

    /** Each call is one search, and gives the nodes that it generated. */
    LongSupplier workload(long nodes, int threads) {
        Search search =
                new BatchWeightedAStar(puzzle, new ParallelHeuristic(network::heuristic, threads), WEIGHT, BATCH);
        SplittableRandom random = new SplittableRandom(2);
        return () -> search.search(puzzle.randomState(random), Budget.sharingHeap(nodes, Budget.NO_TIMEOUT, 1))
                .nodes();
    }

    /**
     * How much more of the heap is live once a search has stored so many nodes, than when it is over. Before it starts,
     * idle threads may still hold on to an earlier one.
     */
    long liveBytes(long nodes, int threads) {
        Weighing weighing = new Weighing(new ParallelHeuristic(network::heuristic, threads), nodes);
        Budget budget = Budget.sharingHeap(3 * nodes / 2, Budget.NO_TIMEOUT, 1);
        new BatchWeightedAStar(puzzle, weighing, WEIGHT, BATCH)
                .search(puzzle.randomState(new SplittableRandom(2)), budget);
        long after = heapInUse();
        return Math.max(0, weighing.bytes - after);
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** A search estimates each node that it stores once. */
    private static final class Weighing implements Heuristic {
        private final Heuristic heuristic;
        private long nodesLeft;
        private long bytes;

        Weighing(Heuristic heuristic, long nodes) {
            this.heuristic = heuristic;
            this.nodesLeft = nodes;
        }

        @Override
        public void estimate(byte[] states, int from, int to, float[] costToGo) {
            nodesLeft -= to - from;
            if (nodesLeft <= 0 && bytes == 0) {
                bytes = heapInUse();
            }
            heuristic.estimate(states, from, to, costToGo);
        }

        @Override
        public int preferredBatch() {
            return heuristic.preferredBatch();
        }
    }
}
