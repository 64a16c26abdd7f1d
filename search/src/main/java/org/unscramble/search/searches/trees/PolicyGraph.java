package org.unscramble.search.searches.trees;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.unscramble.env.Rules;
import org.unscramble.search.Spending;
import org.unscramble.search.states.StateTable;

/**
 * The states of a tree search, and its memory for each of their moves. Node 0 is the start, and an edge is
 * {@code node * moves + move}. A child is generated when its move is first chosen.
 */
final class PolicyGraph {
    static final int ILLEGAL = -1;
    static final int UNKNOWN = -2;

    /** Four arrays, which may be half empty, and are copied when they grow. */
    private static final int BYTES_PER_EDGE = 4 * Integer.BYTES * 3 / 2;

    final Rules puzzle;
    final int moves;
    final StateTable states;

    /** By node; NaN until the network has seen it. */
    float[] costToGo = {};

    int[] children = {};
    float[] priors = {};
    int[] visits = {};

    /** What the search has backed up through the edge. */
    float[] worth = {};

    private final Spending spending;
    private final byte[] child;

    PolicyGraph(Rules puzzle, Spending spending) {
        this.puzzle = puzzle;
        this.moves = puzzle.moveCount();
        this.states = new StateTable(puzzle.stateBytes());
        this.spending = spending;
        this.child = new byte[puzzle.stateBytes()];
    }

    /** Forgets every node, and keeps the memory. */
    void start(byte[] state) {
        states.clear();
        intern(state);
    }

    boolean isGoal(int node) {
        return puzzle.isGoal(states.page(node), states.offset(node));
    }

    boolean isEvaluated(int node) {
        return !Float.isNaN(costToGo[node]);
    }

    int visitsOf(int node) {
        int total = 0;
        for (int edge = node * moves; edge < (node + 1) * moves; edge++) {
            total += visits[edge];
        }
        return total;
    }

    /** The node that an edge leads to, or {@link #ILLEGAL}. */
    int follow(int edge) {
        if (children[edge] == UNKNOWN) {
            int node = edge / moves;
            int reached = ILLEGAL;
            if (puzzle.apply(states.page(node), states.offset(node), edge % moves, child, 0)) {
                spending.countNode();
                reached = intern(child);
                int back = puzzle.inverse(edge % moves);
                if (back != Rules.NO_MOVE) {
                    children[reached * moves + back] = node;
                }
            }
            children[edge] = reached;
        }
        return children[edge];
    }

    /** By breadth-first search over the edges that are known. */
    int[] shortestMovesTo(int goal) {
        int[] enteredBy = new int[states.size()];
        Arrays.fill(enteredBy, UNKNOWN);
        IntArrayList queue = IntArrayList.of(0);
        for (int next = 0; goal != 0 && enteredBy[goal] == UNKNOWN; next++) {
            for (int edge = queue.getInt(next) * moves; edge < (queue.getInt(next) + 1) * moves; edge++) {
                if (children[edge] > 0 && enteredBy[children[edge]] == UNKNOWN) {
                    enteredBy[children[edge]] = edge;
                    queue.add(children[edge]);
                }
            }
        }
        IntArrayList path = new IntArrayList();
        for (int node = goal; node != 0; node = enteredBy[node] / moves) {
            path.add(0, enteredBy[node] % moves);
        }
        return path.toIntArray();
    }

    private int intern(byte[] state) {
        int known = states.size();
        if (known == costToGo.length) {
            grow(Math.max(64, 2L * known));
        }
        int node = states.intern(state, 0);
        if (node == known) {
            costToGo[node] = Float.NaN;
            Arrays.fill(children, node * moves, (node + 1) * moves, UNKNOWN);
            Arrays.fill(visits, node * moves, (node + 1) * moves, 0);
            Arrays.fill(worth, node * moves, (node + 1) * moves, 0);
        }
        return node;
    }

    private void grow(long nodes) {
        spending.checkRoom(states.peakBytes(nodes) + nodes * moves * BYTES_PER_EDGE, nodes * moves);
        int edges = (int) nodes * moves;
        children = Arrays.copyOf(children, edges);
        priors = Arrays.copyOf(priors, edges);
        visits = Arrays.copyOf(visits, edges);
        worth = Arrays.copyOf(worth, edges);
        costToGo = Arrays.copyOf(costToGo, (int) nodes);
    }
}
