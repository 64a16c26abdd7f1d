package org.unscramble.search.searches;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Rules;
import org.unscramble.env.parameters.Key;
import org.unscramble.search.Advice;
import org.unscramble.search.Algorithm;
import org.unscramble.search.Budget;
import org.unscramble.search.Cutoff;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Limit;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.states.StateTable;

/**
 * DeepCubeA's search: expands the {@code batch} open nodes with the least f = weight · g + h at a time, reopens a node
 * when it finds a shorter path to it, and ends when it takes a goal from the open list. If the budget runs out after a
 * goal was generated, that path is the answer. Estimates must not be negative; an infinite one drops its state.
 */
public final class BatchWeightedAStar implements Search {
    /** Bounds a group of children if states are very large. */
    private static final int MAX_GROUP_BYTES = 4 << 20;

    /** An entry of the open list takes 8 bytes, and 20 while the list's array is copied to a larger one. */
    private static final int BYTES_PER_OPEN_ENTRY = 20;

    /** The weight is the paper's λ, and the batch its N. */
    public record Settings(
            @Key(max = 100) double weight,
            @Key(min = 1, max = Algorithm.MAX_SIZE) int batch) implements Algorithm.Resizable {
        /** A weight that ran out of nodes was too high for the model. */
        private static final double WEIGHT_AFTER_FAILURE = 0.6;

        @Override
        public Search create(Rules rules, Heuristic heuristic, Cutoff cutoff) {
            return new BatchWeightedAStar(rules, heuristic, weight, batch, cutoff);
        }

        @Override
        public int size() {
            return batch;
        }

        @Override
        public Settings sized(long size) {
            return new Settings(weight, Resizable.allowed(size));
        }

        @Override
        public boolean endsWhenStalled() {
            return false;
        }

        @Override
        public Settings afterFailure(long affordable) {
            return new Settings(weight * WEIGHT_AFTER_FAILURE, batch);
        }

        @Override
        public String describe() {
            return "bwas, weight " + weight + ", batch " + batch;
        }
    }

    private final Rules puzzle;
    private final Heuristic heuristic;
    private final float weight;
    private final int batch;
    private final Cutoff cutoff;

    /** While other threads estimate one group, this one files the other's estimates and then fills it anew. */
    private Group estimating;

    private Group filling;

    /** New nodes, which have consecutive ids, on their way to the open list. */
    private static final class Group {
        final byte[] states;
        final float[] estimates;
        int size;

        Group(int capacity, int stateBytes) {
            this.states = new byte[capacity * stateBytes];
            this.estimates = new float[capacity];
        }
    }

    public BatchWeightedAStar(Rules puzzle, Heuristic heuristic, double weight, int batch) {
        this(puzzle, heuristic, weight, batch, Cutoff.NONE);
    }

    /** With a cutoff, it is exhausted once no state is left that promises a solution within that. */
    public BatchWeightedAStar(Rules puzzle, Heuristic heuristic, double weight, int batch, Cutoff cutoff) {
        if (weight < 0 || batch < 1 || puzzle.moveCount() > SearchTree.MAX_MOVE_COUNT) {
            throw new IllegalArgumentException(
                    "weight " + weight + ", batch " + batch + ", " + puzzle.moveCount() + " moves");
        }
        this.puzzle = puzzle;
        this.heuristic = heuristic;
        this.weight = (float) weight;
        this.batch = batch;
        this.cutoff = cutoff;
        int capacity = Math.max(
                puzzle.moveCount(), Math.min(heuristic.preferredBatch(), MAX_GROUP_BYTES / puzzle.stateBytes()));
        this.estimating = new Group(capacity, puzzle.stateBytes());
        this.filling = new Group(capacity, puzzle.stateBytes());
    }

    @Override
    public Outcome search(byte[] start, Budget budget) {
        Run run = new Run(budget);
        try {
            return run.from(start);
        } catch (OutOfMemoryError e) {
            // The budget should prevent this, but it cannot know what else fills the heap.
            return new Outcome.GaveUp(Limit.MEMORY, run.generated);
        }
    }

    @Override
    public List<Advice.Remedy> remedies() {
        return List.of(Advice.Remedy.LOWER_WEIGHT);
    }

    private final class Run {
        private final Budget budget;
        private final long startNanos = System.nanoTime();
        private final StateTable states = new StateTable(puzzle.stateBytes());
        private final SearchTree tree = new SearchTree();

        /** Entries are f's bits and then the node, so they sort by f. A reopened node leaves a stale one behind. */
        private final LongHeapPriorityQueue open = new LongHeapPriorityQueue();

        private final BitSet closed = new BitSet();
        private final IntArrayList selected = new IntArrayList();

        /** New nodes, from this one on, still wait for their estimates. */
        private int firstWaiting;

        private int expanded;
        private @Nullable Limit limit;
        private int bestGoal = -1;
        private long generated;

        Run(Budget budget) {
            this.budget = budget;
        }

        Outcome from(byte[] start) {
            estimating.size = 0;
            filling.size = 0;
            System.arraycopy(start, 0, filling.states, 0, start.length);
            reach(0, 0, 0);
            expandSelected();
            while (!open.isEmpty()) {
                if (selectBatch()) {
                    return solution();
                }
                expandSelected();
                if (limit != null) {
                    return bestGoal >= 0 ? solution() : new Outcome.GaveUp(limit, generated);
                }
            }
            return new Outcome.Exhausted(generated);
        }

        /** Moves the best nodes from open to closed, and returns whether the goal is among them. */
        private boolean selectBatch() {
            selected.clear();
            expanded = 0;
            while (selected.size() < batch && !open.isEmpty()) {
                int node = (int) open.dequeueLong();
                if (node == bestGoal) {
                    return true;
                }
                if (!closed.get(node)) {
                    closed.set(node);
                    selected.add(node);
                }
            }
            return false;
        }

        /** The order of the open list does not depend on where the groups end, so neither does the solution. */
        private void expandSelected() {
            fill();
            while (filling.size > 0 && limit == null) {
                Group full = filling;
                filling = estimating;
                estimating = full;
                heuristic.estimateWhile(full.states, 0, full.size, full.estimates, () -> {
                    file(filling);
                    fill();
                });
            }
            file(estimating);
        }

        private void fill() {
            if (expanded == selected.size()) {
                return;
            }
            if (System.nanoTime() - startNanos > budget.timeout().toNanos()
                    || Thread.currentThread().isInterrupted()) {
                limit = Limit.TIME;
            } else if (!hasRoomFor(
                    Math.min(filling.estimates.length, (long) (selected.size() - expanded) * puzzle.moveCount()))) {
                limit = Limit.MEMORY;
            }
            while (limit == null
                    && expanded < selected.size()
                    && filling.size + puzzle.moveCount() <= filling.estimates.length) {
                expand(selected.getInt(expanded++));
            }
        }

        private void expand(int node) {
            int backToParent = node == 0 ? Rules.NO_MOVE : puzzle.inverse(tree.move(node));
            byte[] page = states.page(node);
            int pathCost = tree.pathCost(node) + 1;
            for (int move = 0; move < puzzle.moveCount(); move++) {
                if (move != backToParent
                        && !puzzle.repeatsAMove(move)
                        && puzzle.apply(page, states.offset(node), move, filling.states, nextAt())) {
                    if (generated == budget.maxNodes()) {
                        limit = Limit.NODES;
                        return;
                    }
                    generated++;
                    reach(node, move, pathCost);
                }
            }
        }

        /** Records a path to the state that was just written behind the filling group. */
        private void reach(int parent, int move, int pathCost) {
            int at = nextAt();
            int known = states.size();
            int node = states.intern(filling.states, at);
            if (node == known) {
                filling.size++;
            } else if (pathCost >= tree.pathCost(node)) {
                return;
            }
            tree.link(node, parent, move, pathCost);
            if (node < firstWaiting) {
                closed.clear(node);
                enqueue(node);
            }
            if (puzzle.isGoal(filling.states, at) && (bestGoal < 0 || pathCost < tree.pathCost(bestGoal))) {
                bestGoal = node;
            }
        }

        private void file(Group group) {
            for (int i = 0; i < group.size; i++) {
                tree.setCostToGo(firstWaiting, group.estimates[i]);
                enqueue(firstWaiting++);
            }
            group.size = 0;
        }

        private void enqueue(int node) {
            float f = weight * (float) tree.pathCost(node) + tree.costToGo(node);
            if (f < Float.POSITIVE_INFINITY && cutoff.admits(tree.pathCost(node), tree.costToGo(node))) {
                open.enqueue((long) Float.floatToRawIntBits(f) << Integer.SIZE | node);
            }
        }

        private int nextAt() {
            return filling.size * puzzle.stateBytes();
        }

        private boolean hasRoomFor(long children) {
            long nodes = states.size() + children;
            long bytes = states.peakBytes(nodes)
                    + nodes * SearchTree.BYTES_PER_NODE
                    + (open.size() + nodes - firstWaiting) * BYTES_PER_OPEN_ENTRY;
            return nodes <= StateTable.CAPACITY && bytes <= budget.maxBytes();
        }

        private Outcome solution() {
            return new Outcome.Solved(tree.movesTo(bestGoal), generated);
        }
    }
}
