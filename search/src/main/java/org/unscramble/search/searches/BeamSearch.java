package org.unscramble.search.searches;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.Rules;
import org.unscramble.search.Budget;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Outcome;
import org.unscramble.search.RedundantMoves;
import org.unscramble.search.Search;
import org.unscramble.search.StateTable;

/** Keeps the best {@code width} new states at each depth, and ends when it generates a goal. */
public record BeamSearch(Rules puzzle, Heuristic heuristic, Ranking ranking, int width) implements Search {
    /** States that go to the network at a time. */
    private static final int BATCH = 8192;

    /** With a policy, only the children that are kept are generated and evaluated. */
    public enum Ranking {
        /** By each child's own estimate. */
        VALUE,
        /** EfficientCube's: by the probability of the whole path, without moves that are less likely than chance. */
        PROBABILITY,
        /** By the parent's estimate, less the logarithm of the move's probability. */
        BOTH
    }

    @Override
    public Outcome search(byte[] start, Budget budget) {
        return Spending.within(budget, spending -> new Run(spending, start).from(start));
    }

    /** Sorts by a rank that is not negative, the least first. */
    private static long entry(float rank, int index) {
        return (long) Float.floatToRawIntBits(Math.max(0, rank)) << Integer.SIZE | index;
    }

    private final class Run {
        private final Spending spending;
        private final int moves = puzzle.moveCount();
        private final StateTable states = new StateTable(puzzle.stateBytes());
        private final SearchTree tree = new SearchTree();
        private final byte[] child = new byte[puzzle.stateBytes()];
        private final byte[] batch = new byte[BATCH * puzzle.stateBytes()];
        private final float[] costToGo = new float[BATCH];
        private IntArrayList beam = IntArrayList.of(0);

        /** For each node of the beam, the rank with which it got there. */
        private FloatArrayList ranks = FloatArrayList.of(0);

        private int goal = -1;

        private final @Nullable RedundantMoves redundant;

        Run(Spending spending, byte[] start) {
            this.spending = spending;
            this.redundant = puzzle.runsActAlikeEverywhere() ? new RedundantMoves(puzzle, start) : null;
        }

        Outcome from(byte[] start) {
            tree.link(states.intern(start, 0), 0, 0, 0);
            goal = puzzle.isGoal(start, 0) ? 0 : -1;
            while (goal < 0 && !beam.isEmpty()) {
                long candidates = (long) beam.size() * moves;
                long nodes = states.size() + (ranking == Ranking.VALUE ? candidates : Math.min(width, candidates));
                spending.checkRoom(
                        states.peakBytes(nodes) + nodes * SearchTree.BYTES_PER_NODE + 2 * candidates * Long.BYTES,
                        Math.max(candidates, 2 * nodes));
                if (ranking == Ranking.VALUE) {
                    stepByValue();
                } else {
                    stepByPolicy();
                }
            }
            return goal < 0
                    ? new Outcome.GaveUp(Budget.Limit.WIDTH, spending.nodes())
                    : new Outcome.Solved(tree.movesTo(goal), spending.nodes());
        }

        private void stepByValue() {
            IntArrayList children = new IntArrayList();
            for (int edge = 0; edge < beam.size() * moves && goal < 0; edge++) {
                generate(beam.getInt(edge / moves), edge % moves, children);
            }
            long[] entries = new long[children.size()];
            int size = 0;
            for (int first = 0; first < children.size() && goal < 0; first += BATCH) {
                int count = gather(children, first);
                heuristic.estimate(batch, 0, count, costToGo);
                for (int i = 0; i < count; i++) {
                    entries[size++] = entry(costToGo[i], children.getInt(first + i));
                }
            }
            LongHeapPriorityQueue best = new LongHeapPriorityQueue(entries, size);
            beam = new IntArrayList();
            while (beam.size() < width && !best.isEmpty()) {
                beam.add((int) best.dequeueLong());
            }
        }

        private void stepByPolicy() {
            LongHeapPriorityQueue best = rankMoves();
            IntArrayList parents = beam;
            beam = new IntArrayList();
            ranks = new FloatArrayList();
            while (beam.size() < width && !best.isEmpty() && goal < 0) {
                long entry = best.dequeueLong();
                if (generate(parents.getInt((int) entry / moves), (int) entry % moves, beam)) {
                    ranks.add(Float.intBitsToFloat((int) (entry >>> Integer.SIZE)));
                }
            }
        }

        private LongHeapPriorityQueue rankMoves() {
            float least = ranking == Ranking.PROBABILITY ? (float) -Math.log(moves) : Float.NEGATIVE_INFINITY;
            float[] logProbabilities = new float[Math.min(BATCH, beam.size()) * moves];
            long[] entries = new long[beam.size() * moves];
            int size = 0;
            for (int first = 0; first < beam.size(); first += BATCH) {
                int count = gather(beam, first);
                heuristic.policy().orElseThrow().predict(batch, 0, count, costToGo, logProbabilities);
                for (int i = 0; i < count; i++) {
                    float parent = ranking == Ranking.PROBABILITY ? ranks.getFloat(first + i) : costToGo[i];
                    for (int edge = i * moves; edge < (i + 1) * moves; edge++) {
                        if (logProbabilities[edge] >= least) {
                            entries[size++] = entry(parent - logProbabilities[edge], first * moves + edge);
                        }
                    }
                }
            }
            return new LongHeapPriorityQueue(entries, size);
        }

        /** Adds the child if the move is legal and leads to a new state. */
        private boolean generate(int parent, int move, IntArrayList nodes) {
            if (isWasteful(parent, move) || !puzzle.apply(states.page(parent), states.offset(parent), move, child, 0)) {
                return false;
            }
            spending.countNode();
            int node = states.size();
            if (states.intern(child, 0) < node) {
                return false;
            }
            tree.link(node, parent, move, 0);
            goal = puzzle.isGoal(child, 0) ? node : goal;
            nodes.add(node);
            return true;
        }

        private boolean isWasteful(int parent, int move) {
            if (parent == 0) {
                return false;
            }
            int before = tree.parent(parent);
            return redundant == null
                    ? move == puzzle.inverse(tree.move(parent))
                    : redundant.isWasteful(before == 0 ? Rules.NO_MOVE : tree.move(before), tree.move(parent), move);
        }

        private int gather(IntArrayList nodes, int first) {
            int count = Math.min(BATCH, nodes.size() - first);
            for (int i = 0; i < count; i++) {
                int node = nodes.getInt(first + i);
                System.arraycopy(states.page(node), states.offset(node), batch, i * child.length, child.length);
            }
            return count;
        }
    }
}
