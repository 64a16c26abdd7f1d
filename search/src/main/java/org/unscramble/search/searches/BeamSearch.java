package org.unscramble.search.searches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.env.Rules;
import org.unscramble.env.parameters.Key;
import org.unscramble.env.parameters.Parameter;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Limit;
import org.unscramble.search.Lineage;
import org.unscramble.search.Outcome;
import org.unscramble.search.RedundantMoves;
import org.unscramble.search.Search;
import org.unscramble.search.StateHash;
import org.unscramble.search.Workers;

/**
 * Keeps the best {@code width} new states at each depth, and ends when it generates a goal. Of earlier depths it holds
 * only the moves. With a cutoff it narrows: see {@link Widths}.
 *
 * <p>Each depth has four steps, and threads share every one: select the best, expand them, drop the repeats, and evaluate
 * the rest. Slices and partitions have fixed sizes and a fixed order, so the result does not depend on the threads.
 */
public record BeamSearch(Rules puzzle, Heuristic heuristic, Settings settings, Cutoff cutoff) implements Search {
    /** Added to estimates, since a rank is never negative, and an estimate of the way to an endgame table may be. */
    private static final float LIFT = 32;

    /** So that even a narrow beam remembers enough states to climb out of a local minimum. */
    private static final int LEAST_REMEMBERED = 1 << 18;

    /** The most edges that a task expands. */
    private static final int SLICE = 2048;

    /** The most slices whose candidates are held at once. Between two such waves, the clock is read. */
    private static final int WAVE = 256;

    /** The most states that are evaluated before the clock is read, so that even a wide network stops promptly. */
    private static final int EVALUATED_AT_ONCE = 1 << 16;

    /** With a policy, only the children that are kept are generated and evaluated. */
    public enum Ranking {
        /** By each child's own estimate. */
        VALUE,
        /** EfficientCube's: by the probability of the whole path, without moves that are less likely than chance. */
        PROBABILITY,
        /** By the parent's estimate, less the logarithm of the move's probability. */
        BOTH
    }

    /**
     * The settings of a beam.
     *
     * @param temperature the moves that {@link Ranking#BOTH} charges for each unit of log-probability
     * @param smoothing the weight that {@link Ranking#BOTH} gives to the rank with which the parent was kept, beside its
     *     estimate. The two err differently, so their mean errs less.
     * @param families the fewest {@link Families} that can fill the beam
     */
    public record Settings(
            @Key(min = 1, max = Algorithm.MAX_SIZE) int width,
            @Key(otherwise = "value") Ranking ranking,
            @Key(max = 100, otherwise = "1") double temperature,
            @Key(max = 1, otherwise = "0") double smoothing,
            @Key(otherwise = "false") boolean twoSided,

            @Key(min = 1, max = Algorithm.MAX_SIZE, otherwise = "1")
            int families)
            implements Algorithm.Resizable {
        public Settings(int width, Ranking ranking, double temperature) {
            this(width, ranking, temperature, 0, false, 1);
        }

        @Override
        public boolean isTwoSided() {
            return twoSided;
        }

        @Override
        public Settings oneSided() {
            return new Settings(width, ranking, temperature, smoothing, false, families);
        }

        @Override
        public Search create(Rules rules, Heuristic heuristic, Cutoff cutoff) {
            return new BeamSearch(rules, heuristic, this, cutoff);
        }

        @Override
        public boolean needsPolicy() {
            return ranking != Ranking.VALUE;
        }

        @Override
        public int size() {
            return width;
        }

        @Override
        public Settings sized(long size) {
            return new Settings(Resizable.allowed(size), ranking, temperature, smoothing, twoSided, families);
        }

        @Override
        public boolean endsWhenStalled() {
            return true;
        }

        @Override
        public boolean pacesItself() {
            return true;
        }

        @Override
        public Settings afterFailure(long affordable) {
            return sized(Math.max(2L * width, affordable));
        }

        @Override
        public String describe() {
            return "beam, width " + width + ", ranking " + Parameter.spelling(ranking)
                    + (ranking == Ranking.BOTH && temperature != 1 ? ", temperature " + temperature : "")
                    + (ranking == Ranking.BOTH && smoothing > 0 ? ", smoothing " + smoothing : "")
                    + (twoSided ? ", two-sided" : "")
                    + (families > 1 ? ", " + families + " families" : "");
        }
    }

    @Override
    public Outcome search(byte[] start, Budget budget) {
        return Spending.within(budget, spending -> new Run(spending, start).from(start));
    }

    /** The states of one depth. Two layers take turns, so their arrays are used again. */
    private static final class Layer {
        byte[] states = {};

        /** For each state, the edge of the layer before that made it, and with a policy that edge's rank. */
        int[] edges = {};

        float[] ranks = {};

        /** The heuristic's, as in a {@link Lineage}. */
        float[] notes = {};

        int size;
    }

    private final class Run {
        private final Spending spending;
        private final Workers workers = heuristic.workers();
        private final int moves = puzzle.moveCount();
        private final int stateBytes = puzzle.stateBytes();
        private final boolean byPolicy = settings.needsPolicy();
        private final int noteLength = byPolicy ? 0 : heuristic.noteLength();
        private final float chance = (float) -Math.log(moves);
        private final RedundantMoves redundant;
        private final List<RecentStates> seen =
                Stream.generate(RecentStates::new).limit(Candidates.PARTITIONS).toList();
        private final List<Candidates> slices = new ArrayList<>();

        /** For each depth from 1 on, its layer's edges. */
        private final List<int[]> history = new ArrayList<>();

        private final Families families = new Families();
        private final Widths widths = new Widths(settings.width(), cutoff.longest(), byPolicy);
        private long historyBytes;
        private boolean hasItsShare = cutoff.share().count() == 1;
        private Layer parents = new Layer();
        private Layer children = new Layer();

        /** Of the layer that was evaluated last. Selection turns one of these into ranks, in place. */
        private float[] costToGo = {};

        private float[] logProbabilities = {};

        /** Whether a wider beam would have seen more. */
        private volatile boolean dropped;

        Run(Spending spending, byte[] start) {
            this.spending = spending;
            this.redundant = RedundantMoves.of(puzzle, start);
        }

        Outcome from(byte[] start) {
            makeRoom(1);
            System.arraycopy(start, 0, children.states, 0, stateBytes);
            children.size = 1;
            long hash = StateHash.of(start, 0, stateBytes);
            seen.get(Candidates.partitionOf(hash)).add(hash);
            float least = Float.POSITIVE_INFINITY;
            for (int depthOfLeast = 0; children.size > 0; history.add(Arrays.copyOf(children.edges, children.size))) {
                float leastHere = evaluate();
                int goal = findGoal(leastHere);
                if (goal >= 0) {
                    return new Outcome.Solved(movesTo(goal), spending.nodes());
                }
                depthOfLeast = leastHere < least ? depth() : depthOfLeast;
                least = Math.min(least, leastHere);
                if (depth() - depthOfLeast >= cutoff.patience()) {
                    return new Outcome.GaveUp(Limit.WIDTH, spending.nodes());
                }
                Layer spare = parents;
                parents = children;
                children = spare;
                children.size = 0;
                spending.checkSteps(spending.nodes());
                selectAndExpand();
            }
            // The budget may have cut the last layer short, and then nothing is proved.
            spending.checkSteps(spending.nodes());
            return dropped
                    ? new Outcome.GaveUp(Limit.WIDTH, spending.nodes())
                    : new Outcome.Exhausted(spending.nodes());
        }

        /** Of the parents. */
        private int depth() {
            return history.size();
        }

        /** Returns the least estimate. */
        private float evaluate() {
            if (costToGo.length < children.size) {
                costToGo = new float[children.edges.length];
                logProbabilities = new float[byPolicy ? costToGo.length * moves : 0];
            }
            if (depth() >= cutoff.longest()) {
                // No state at the last depth is expanded, so it only matters whether one is a goal.
                Arrays.fill(costToGo, 0, children.size, 1);
                return 1;
            }
            if (children.notes.length < children.size * noteLength) {
                children.notes = new float[children.edges.length * noteLength];
            }
            Lineage lineage = new Lineage(parents.states, parents.notes, children.edges, moves, children.notes);
            for (int from = 0; from < children.size; from += EVALUATED_AT_ONCE) {
                int to = Math.min(children.size, from + EVALUATED_AT_ONCE);
                if (byPolicy) {
                    heuristic.policy().orElseThrow().predict(children.states, from, to, costToGo, logProbabilities);
                } else {
                    heuristic.estimateChildren(children.states, from, to, costToGo, lineage);
                }
                if (to < children.size) {
                    spending.checkTime();
                }
            }
            float least = Float.POSITIVE_INFINITY;
            for (int state = 0; state < children.size; state++) {
                least = costToGo[state] < least ? costToGo[state] : least;
            }
            return least;
        }

        /** The first goal among the children, or -1. A goal's estimate is 0, or at most 1 if it is a blind guess. */
        private int findGoal(float leastEstimate) {
            AtomicInteger first = new AtomicInteger(children.size);
            workers.forEach(leastEstimate > 1 ? 0 : (children.size + SLICE - 1) / SLICE, slice -> {
                for (int state = slice * SLICE; state < Math.min(first.get(), (slice + 1) * SLICE); state++) {
                    if (costToGo[state] <= 1 && puzzle.isGoal(children.states, state * stateBytes)) {
                        first.accumulateAndGet(state, Math::min);
                    }
                }
            });
            return first.get() < children.size ? first.get() : -1;
        }

        /** With a policy, some moves are illegal or lead to known states, so it takes more until the layer is nearly full. */
        private void selectAndExpand() {
            if (!hasItsShare && 2L * parents.size >= settings.width()) {
                hasItsShare = true;
                IntStream.range(0, parents.size)
                        .filter(state -> !cutoff.share().holds(parents.states, state * stateBytes, stateBytes))
                        .forEach(state -> costToGo[state] = Float.POSITIVE_INFINITY);
            }
            workers.forEach((parents.size + SLICE - 1) / SLICE, slice -> {
                for (int state = slice * SLICE; state < Math.min(parents.size, (slice + 1) * SLICE); state++) {
                    rank(state);
                }
            });
            int wanted = widths.at(byPolicy ? depth() + 1 : depth(), cutoff.longest() - depth(), spending.nodesLeft());
            long nodesBefore = spending.nodes();
            Ranks ranks = ranks(wanted);
            do {
                int[] taken = ranks.takeLeast(wanted - children.size);
                int perSlice = byPolicy ? SLICE : SLICE / moves;
                for (int from = 0; from < taken.length; from += WAVE * perSlice) {
                    expand(taken, from, Math.min(taken.length, from + WAVE * perSlice), perSlice, ranks);
                }
            } while (byPolicy && children.size < wanted - wanted / 8 && !ranks.isEmpty() && spending.nodesLeft() > 0);
            dropped = dropped || !ranks.isEmpty();
            widths.spent(spending.nodes() - nodesBefore, byPolicy ? children.size : Math.min(wanted, parents.size));
        }

        /** Of the parents' edges, or without a policy of the parents. */
        private Ranks ranks(int wanted) {
            float[] ranks = byPolicy ? logProbabilities : costToGo;
            int each = byPolicy ? moves : 1;
            if (settings.families() > 1 && depth() > 0) {
                families.descend(parents.edges, parents.size, moves);
                dropped = families.limit(ranks, each, Math.max(1, wanted / settings.families()), workers) || dropped;
            }
            return new Ranks(ranks, parents.size * each, workers);
        }

        private void rank(int state) {
            float estimate = costToGo[state] + LIFT;
            boolean isOfUse =
                    estimate < Float.POSITIVE_INFINITY && cutoff.admits(depth(), Math.max(1, costToGo[state]));
            costToGo[state] = isOfUse ? Math.max(0, estimate) : Float.POSITIVE_INFINITY;
            if (byPolicy) {
                boolean byPath = settings.ranking() == Ranking.PROBABILITY;
                float smoothing = depth() == 0 ? 0 : (float) settings.smoothing();
                float base = byPath ? parents.ranks[state] : estimate + smoothing * (parents.ranks[state] - estimate);
                float scale = byPath ? 1 : (float) settings.temperature();
                int run = lastMoves(state);
                for (int move = 0, edge = state * moves; move < moves; move++, edge++) {
                    boolean isUnlikely = byPath && logProbabilities[edge] < chance;
                    if (isUnlikely && isOfUse && !dropped) {
                        dropped = true;
                    }
                    logProbabilities[edge] = !isOfUse || isUnlikely || redundant.isWasteful(run, move)
                            ? Float.POSITIVE_INFINITY
                            : Math.max(0, base - scale * logProbabilities[edge]);
                }
            }
        }

        /** Adds the new children of some of the states that were taken, or with a policy those of some edges. */
        private void expand(int[] taken, int from, int to, int perSlice, Ranks ranks) {
            spending.checkTime();
            int count = (to - from + perSlice - 1) / perSlice;
            while (slices.size() < count) {
                slices.add(new Candidates(SLICE));
            }
            List<Candidates> wave = slices.subList(0, count);
            workers.forEach(
                    count,
                    slice -> generate(
                            taken,
                            from + slice * perSlice,
                            Math.min(to, from + (slice + 1) * perSlice),
                            wave.get(slice)));
            int generated = 0;
            for (Candidates slice : wave) {
                int allowed = spending.countUpTo(slice.size);
                if (allowed < slice.size) {
                    slice.size = allowed;
                    slice.sortIntoPartitions();
                }
                generated += allowed;
            }
            makeRoom(generated);
            (count > 1 ? workers : Workers.ALONE)
                    .forEach(
                            Candidates.PARTITIONS,
                            partition -> wave.forEach(slice -> slice.markRepeats(partition, seen.get(partition))));
            int[] starts = new int[count];
            for (int slice = 0; slice < count; slice++) {
                starts[slice] = children.size;
                children.size += wave.get(slice).newStates();
            }
            workers.forEach(count, slice -> store(wave.get(slice), starts[slice], ranks));
        }

        private void generate(int[] taken, int from, int to, Candidates slice) {
            byte[] child = new byte[stateBytes];
            slice.size = 0;
            for (int i = from; i < to; i++) {
                int state = byPolicy ? taken[i] / moves : taken[i];
                int run = byPolicy ? 0 : lastMoves(state);
                int move = byPolicy ? taken[i] - state * moves : 0;
                for (int end = byPolicy ? move + 1 : moves; move < end; move++) {
                    if (!redundant.isWasteful(run, move)
                            && puzzle.apply(parents.states, state * stateBytes, move, child, 0)) {
                        slice.add(state * moves + move, StateHash.of(child, 0, stateBytes));
                    }
                }
            }
            slice.sortIntoPartitions();
        }

        /** Making each new child again is cheaper than keeping all candidates. Relatives stay next to one another. */
        private void store(Candidates slice, int first, Ranks ranks) {
            for (int i = 0, next = first; i < slice.size; i++) {
                int edge = slice.edges[i];
                if (edge != Candidates.REPEATED) {
                    puzzle.apply(
                            parents.states,
                            edge / moves * stateBytes,
                            edge % moves,
                            children.states,
                            next * stateBytes);
                    if (children.ranks.length > 0) {
                        children.ranks[next] = ranks.rank(edge);
                    }
                    children.edges[next++] = edge;
                }
            }
        }

        /** For so many more children, and their hashes. */
        private void makeRoom(int more) {
            long needed = (long) children.size + more;
            long most = Math.max(needed, (long) settings.width() * (byPolicy ? 1 : moves));
            long capacity = needed <= children.edges.length
                    ? children.edges.length
                    : Math.min(most, Math.max(needed + needed / 8, 2L * children.size));
            long slots = seen.get(0)
                    .lengthFor(
                            more / Candidates.PARTITIONS,
                            Math.max(LEAST_REMEMBERED, 4 * needed) / Candidates.PARTITIONS);
            historyBytes += (long) more * Integer.BYTES;
            long layerBytes = (capacity + parents.edges.length) * (stateBytes + (2L + noteLength) * Integer.BYTES);
            long rankBytes = Math.max(capacity, costToGo.length)
                    * (byPolicy ? moves + 2 : 2)
                    * Float.BYTES
                    * (settings.families() > 1 ? 2 : 1);
            spending.checkRoom(
                    historyBytes + slots * Candidates.PARTITIONS * Long.BYTES + layerBytes + rankBytes,
                    Math.max(slots, capacity * Math.max(noteLength, Math.max(stateBytes, moves))));
            if (capacity > children.edges.length) {
                children.states = Arrays.copyOf(children.states, (int) capacity * stateBytes);
                children.edges = Arrays.copyOf(children.edges, (int) capacity);
                children.ranks = Arrays.copyOf(children.ranks, byPolicy ? (int) capacity : 0);
            }
            if (slots > seen.get(0).length()) {
                workers.forEach(
                        Candidates.PARTITIONS, partition -> seen.get(partition).growTo((int) slots));
            }
        }

        /** The two moves that led to a parent, as {@link RedundantMoves#run} numbers them. */
        private int lastMoves(int state) {
            int edge = parents.edges[state];
            return depth() < 1
                    ? 0
                    : redundant.run(
                            depth() < 2 ? Rules.NO_MOVE : history.get(depth() - 2)[edge / moves] % moves, edge % moves);
        }

        private int[] movesTo(int goal) {
            int[] path = new int[history.size()];
            for (int depth = path.length - 1, state = goal; depth >= 0; depth--) {
                path[depth] = history.get(depth)[state] % moves;
                state = history.get(depth)[state] / moves;
            }
            return path;
        }
    }
}
