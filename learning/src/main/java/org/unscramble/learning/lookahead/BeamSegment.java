package org.unscramble.learning.lookahead;

import java.util.Arrays;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;

/** A few depths of a narrow beam that never undoes its last move, and the Bellman backup through its tree. */
public final class BeamSegment {
    public interface Learner {
        void learn(byte[] states, int at, float costToGo);
    }

    /** A chain ends after so many legs that got no nearer. It would raise the same few estimates for ever. */
    private static final int PATIENCE = 2;

    private final Puzzle puzzle;
    private final Children batch;
    private final int width;
    private final int stateBytes;

    /** The nodes are the states that the beam kept, depth by depth, and the best first in each. */
    private final Children.Noted tree;

    private final int[] parent;
    private final int[] moveBack;

    /** By node: the frozen estimate, and once it is expanded, 1 + the least over the leaves below it. */
    private final float[] costToGo;

    /** For each child that waits for its estimate, its parent's node times the number of moves, plus its move. */
    private final int[] edges;

    /** The waiting children, each as the bits of its estimate above its index. */
    private final long[] ranking;

    private int size;
    private int firstOfDepth;
    private int waiting;
    private int firstInBatch;
    private int depth;
    private float rootBound;
    private int legsLeft;
    private int stalledLegs;
    private float leastOfChain;

    /** The legs that run side by side share a batch of children. */
    public BeamSegment(Puzzle puzzle, Children batch, int width, int length) {
        this.batch = batch;
        this.puzzle = puzzle;
        this.width = width;
        this.stateBytes = puzzle.stateBytes();
        this.parent = new int[1 + width * length];
        this.moveBack = new int[parent.length];
        this.costToGo = new float[parent.length];
        this.tree = batch.allocate(parent.length);
        this.edges = new int[width * puzzle.moveCount()];
        this.ranking = new long[edges.length];
    }

    /** The root is known to be at most {@code bound} moves from the goal. Its chain has at most so many legs. */
    public void start(byte[] root, float bound, int chainLength) {
        legsLeft = chainLength - 1;
        stalledLegs = 0;
        leastOfChain = Float.POSITIVE_INFINITY;
        System.arraycopy(root, 0, tree.states(), 0, stateBytes);
        batch.noteRoot(tree);
        clear(bound);
    }

    /** Starts the next leg of a chain where this one's best path ends, unless the chain is over. */
    public boolean goOn() {
        if (legsLeft == 0 || isAtGoal()) {
            return false;
        }
        if (costToGo[firstOfDepth] < leastOfChain - 1) {
            leastOfChain = costToGo[firstOfDepth];
        } else if (++stalledLegs >= PATIENCE) {
            return false;
        }
        legsLeft--;
        tree.copy(firstOfDepth, tree, 0);
        clear(rootBound + (float) depth);
        return true;
    }

    private void clear(float bound) {
        moveBack[0] = Rules.NO_MOVE;
        costToGo[0] = puzzle.isGoal(tree.states(), 0) ? 0 : bound;
        rootBound = bound;
        size = 1;
        firstOfDepth = 0;
        depth = 0;
    }

    /** A goal is the only state with an estimate of 0, so it comes first in its depth. */
    private boolean isAtGoal() {
        return costToGo[firstOfDepth] == 0;
    }

    /** Adds the last depth's children to the batch. Does nothing once a goal is found. */
    public void expand() {
        firstInBatch = batch.size();
        waiting = 0;
        for (int node = firstOfDepth; node < size && !isAtGoal(); node++) {
            batch.addParent(tree, node);
            for (int move = 0; move < puzzle.moveCount(); move++) {
                if (move != moveBack[node] && batch.add(move)) {
                    edges[waiting++] = node * puzzle.moveCount() + move;
                }
            }
        }
    }

    /**
     * Keeps the best children as the next depth. The others are leaves, and only leave their estimates with their parents.
     * A child that is already kept is neither: as a node it would crowd the beam, and as a leaf it would hide what lies below it.
     */
    public void select() {
        if (waiting == 0) {
            return;
        }
        Arrays.fill(costToGo, firstOfDepth, size, rootBound + (float) depth++);
        firstOfDepth = size;
        // No estimate is negative, so their bits sort as they do.
        for (int child = 0; child < waiting; child++) {
            ranking[child] = (long) Float.floatToRawIntBits(batch.costToGo[firstInBatch + child]) << 32 | child;
        }
        Arrays.sort(ranking, 0, waiting);
        for (int rank = 0; rank < waiting; rank++) {
            int child = (int) ranking[rank];
            if (isKept(firstInBatch + child)) {
                continue;
            }
            if (size - firstOfDepth < width) {
                keep(child);
            } else {
                backUp(edges[child] / puzzle.moveCount(), batch.costToGo[firstInBatch + child]);
            }
        }
    }

    /** Children come in the order of their estimates, so a twin is among the last that were kept. */
    private boolean isKept(int inBatch) {
        float estimate = batch.costToGo[inBatch];
        for (int node = size - 1; node >= firstOfDepth && costToGo[node] == estimate; node--) {
            if (batch.made.isSame(inBatch, tree, node)) {
                return true;
            }
        }
        return false;
    }

    private void keep(int child) {
        batch.made.copy(firstInBatch + child, tree, size);
        parent[size] = edges[child] / puzzle.moveCount();
        moveBack[size] = puzzle.inverse(edges[child] % puzzle.moveCount());
        costToGo[size++] = batch.costToGo[firstInBatch + child];
    }

    /** Gives the target of each state before the end of the best path. */
    public void teach(Learner learner) {
        for (int node = size - 1; node > 0; node--) {
            backUp(parent[node], costToGo[node]);
        }
        teachPathTo(depth == 0 ? 0 : parent[firstOfDepth], learner);
    }

    /** Going back up the path is a way home too. */
    private void teachPathTo(int node, Learner learner) {
        if (node > 0) {
            teachPathTo(parent[node], learner);
            backUp(node, costToGo[parent[node]]);
        }
        learner.learn(tree.states(), node * stateBytes, costToGo[node]);
    }

    private void backUp(int node, float ofNeighbour) {
        costToGo[node] = Math.min(costToGo[node], 1 + ofNeighbour);
    }
}
