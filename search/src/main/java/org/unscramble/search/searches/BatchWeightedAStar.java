package org.unscramble.search.searches;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.BitSet;
import java.util.Optional;
import org.unscramble.env.Rules;
import org.unscramble.search.Budget;
import org.unscramble.search.Budget.Limit;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.Search;
import org.unscramble.search.StateTable;

/**
 * DeepCubeA's search: expands the {@code batch} open nodes with the least f = weight · g + h at a time, reopens a node
 * when it finds a shorter path to it, and ends when it takes a goal from the open list. If the budget runs out after a
 * goal was generated, that path is the answer. Estimates must not be negative; an infinite one drops its state.
 */
public final class BatchWeightedAStar implements Search {
    /** Children wait until this many can be estimated together, which also bounds the time between budget checks. */
    private static final int MAX_WAITING = 16_384;

    /** Fewer wait if states are very large. */
    private static final int MAX_WAITING_BYTES = 4 << 20;

    /** An entry of the open list takes 8 bytes, and 20 while the list's array is copied to a larger one. */
    private static final int BYTES_PER_OPEN_ENTRY = 20;

    private final Rules puzzle;
    private final Heuristic heuristic;
    private final float weight;
    private final int batch;
    private final byte[] waitingStates;
    private final float[] estimates;

    public BatchWeightedAStar(Rules puzzle, Heuristic heuristic, double weight, int batch) {
        if (weight < 0 || batch < 1 || puzzle.moveCount() > SearchTree.MAX_MOVE_COUNT) {
            throw new IllegalArgumentException(
                    "weight " + weight + ", batch " + batch + ", " + puzzle.moveCount() + " moves");
        }
        this.puzzle = puzzle;
        this.heuristic = heuristic;
        this.weight = (float) weight;
        this.batch = batch;
        this.estimates =
                new float[Math.max(puzzle.moveCount(), Math.min(MAX_WAITING, MAX_WAITING_BYTES / puzzle.stateBytes()))];
        this.waitingStates = new byte[estimates.length * puzzle.stateBytes()];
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

        private int bestGoal = -1;
        private long generated;

        Run(Budget budget) {
            this.budget = budget;
        }

        Outcome from(byte[] start) {
            System.arraycopy(start, 0, waitingStates, 0, start.length);
            reach(0, 0, 0);
            estimateWaiting();
            while (!open.isEmpty()) {
                if (selectBatch()) {
                    return solution();
                }
                Optional<Limit> limit = expandSelected();
                if (limit.isPresent()) {
                    return bestGoal >= 0 ? solution() : new Outcome.GaveUp(limit.get(), generated);
                }
            }
            return new Outcome.Exhausted(generated);
        }

        /** Moves the best nodes from open to closed, and returns whether the goal is among them. */
        private boolean selectBatch() {
            selected.clear();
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

        private Optional<Limit> expandSelected() {
            int group = estimates.length / puzzle.moveCount();
            for (int first = 0; first < selected.size(); first += group) {
                int end = Math.min(first + group, selected.size());
                if (System.nanoTime() - startNanos > budget.timeout().toNanos()) {
                    return Optional.of(Limit.TIME);
                }
                if (!hasRoomFor((end - first) * puzzle.moveCount())) {
                    return Optional.of(Limit.MEMORY);
                }
                for (int i = first; i < end; i++) {
                    if (!expand(selected.getInt(i))) {
                        return Optional.of(Limit.NODES);
                    }
                }
                estimateWaiting();
            }
            return Optional.empty();
        }

        /** Returns false if the budget of nodes ran out. */
        private boolean expand(int node) {
            int backToParent = node == 0 ? Rules.NO_MOVE : puzzle.inverse(tree.move(node));
            for (int move = 0; move < puzzle.moveCount(); move++) {
                if (move != backToParent
                        && puzzle.apply(states.page(node), states.offset(node), move, waitingStates, nextWaitingAt())) {
                    if (generated == budget.maxNodes()) {
                        return false;
                    }
                    generated++;
                    reach(node, move, tree.pathCost(node) + 1);
                }
            }
            return true;
        }

        /** Records a path to the state that was just written behind the waiting ones. */
        private void reach(int parent, int move, int pathCost) {
            int at = nextWaitingAt();
            int known = states.size();
            int node = states.intern(waitingStates, at);
            if (node < known && pathCost >= tree.pathCost(node)) {
                return;
            }
            tree.link(node, parent, move, pathCost);
            if (node < firstWaiting) {
                closed.clear(node);
                enqueue(node);
            }
            if (puzzle.isGoal(waitingStates, at) && (bestGoal < 0 || pathCost < tree.pathCost(bestGoal))) {
                bestGoal = node;
            }
        }

        private void estimateWaiting() {
            int count = states.size() - firstWaiting;
            heuristic.estimate(waitingStates, 0, count, estimates);
            for (int i = 0; i < count; i++) {
                tree.setCostToGo(firstWaiting + i, estimates[i]);
                enqueue(firstWaiting + i);
            }
            firstWaiting = states.size();
        }

        private void enqueue(int node) {
            float f = weight * (float) tree.pathCost(node) + tree.costToGo(node);
            if (f < Float.POSITIVE_INFINITY) {
                open.enqueue((long) Float.floatToRawIntBits(f) << Integer.SIZE | node);
            }
        }

        private int nextWaitingAt() {
            return (states.size() - firstWaiting) * puzzle.stateBytes();
        }

        private boolean hasRoomFor(int children) {
            long nodes = (long) states.size() + children;
            long bytes = states.peakBytes(nodes)
                    + nodes * SearchTree.BYTES_PER_NODE
                    + ((long) open.size() + children) * BYTES_PER_OPEN_ENTRY;
            return nodes <= StateTable.CAPACITY && bytes <= budget.maxBytes();
        }

        private Outcome solution() {
            return new Outcome.Solved(tree.movesTo(bestGoal), generated);
        }
    }
}
