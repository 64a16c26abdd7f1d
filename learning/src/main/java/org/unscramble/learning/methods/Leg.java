package org.unscramble.learning.methods;

import java.util.Arrays;
import org.unscramble.env.Puzzle;
import org.unscramble.env.Rules;

/** A few depths of a narrow beam that never undoes its last move, and the Bellman backup through its tree. */
final class Leg {
    interface Learner {
        void learn(byte[] states, int at, float costToGo);
    }

    /** A chain ends after so many legs that got no nearer. It would raise the same few estimates for ever. */
    private static final int PATIENCE = 2;

    private final Puzzle puzzle;
    private final int width;
    private final int stateBytes;

    /** The nodes are the states that the beam kept, depth by depth, and the best first in each. */
    private final byte[] states;

    private final int[] parent;
    private final int[] moveBack;

    /** By node: the frozen estimate, and once it is expanded, 1 + the least over the leaves below it. */
    private final float[] costToGo;

    /** For each child that waits for its estimate, its parent's node times the number of moves, plus its move. */
    private final int[] edges;

    private int size;
    private int firstOfDepth;
    private int waiting;
    private int firstInBatch;
    private int depth;
    private float rootBound;
    private int legsLeft;
    private int stalledLegs;
    private float leastOfChain;

    Leg(Puzzle puzzle, int width, int length) {
        this.puzzle = puzzle;
        this.width = width;
        this.stateBytes = puzzle.stateBytes();
        this.parent = new int[1 + width * length];
        this.moveBack = new int[parent.length];
        this.costToGo = new float[parent.length];
        this.states = new byte[parent.length * stateBytes];
        this.edges = new int[width * puzzle.moveCount()];
    }

    /** The root is known to be at most {@code bound} moves from the goal. Its chain has at most so many legs. */
    void start(byte[] root, float bound, int chainLength) {
        legsLeft = chainLength - 1;
        stalledLegs = 0;
        leastOfChain = Float.POSITIVE_INFINITY;
        clearFor(root, 0, bound);
    }

    /** Starts the next leg of a chain where this one's best path ends, unless the chain is over. */
    boolean goOn() {
        if (legsLeft == 0 || isAtGoal()) {
            return false;
        }
        if (costToGo[firstOfDepth] < leastOfChain - 1) {
            leastOfChain = costToGo[firstOfDepth];
        } else if (++stalledLegs >= PATIENCE) {
            return false;
        }
        legsLeft--;
        clearFor(states, firstOfDepth * stateBytes, rootBound + (float) depth);
        return true;
    }

    private void clearFor(byte[] from, int at, float bound) {
        System.arraycopy(from, at, states, 0, stateBytes);
        moveBack[0] = Rules.NO_MOVE;
        costToGo[0] = puzzle.isGoal(states, 0) ? 0 : bound;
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
    void expand(StateBatch batch) {
        firstInBatch = batch.size();
        waiting = 0;
        for (int node = firstOfDepth; node < size && !isAtGoal(); node++) {
            for (int move = 0; move < puzzle.moveCount(); move++) {
                if (move != moveBack[node]
                        && puzzle.apply(states, node * stateBytes, move, batch.states, batch.nextAt())) {
                    batch.keepNext();
                    edges[waiting++] = node * puzzle.moveCount() + move;
                }
            }
        }
    }

    /** Keeps the best children as the next depth. The others are leaves, and only leave their estimates with their parents. */
    void select(StateBatch batch) {
        if (waiting == 0) {
            return;
        }
        float[] estimates = batch.costToGo;
        Arrays.fill(costToGo, firstOfDepth, size, rootBound + (float) depth++);
        firstOfDepth = size;
        for (int kept = Math.min(width, waiting); kept > 0; kept--, size++) {
            int best = 0;
            for (int child = 1; child < waiting; child++) {
                best = estimates[firstInBatch + child] < estimates[firstInBatch + best] ? child : best;
            }
            System.arraycopy(batch.states, (firstInBatch + best) * stateBytes, states, size * stateBytes, stateBytes);
            parent[size] = edges[best] / puzzle.moveCount();
            moveBack[size] = puzzle.inverse(edges[best] % puzzle.moveCount());
            costToGo[size] = estimates[firstInBatch + best];
            estimates[firstInBatch + best] = Float.POSITIVE_INFINITY;
        }
        for (int child = 0; child < waiting; child++) {
            backUp(edges[child] / puzzle.moveCount(), estimates[firstInBatch + child]);
        }
    }

    /** Gives the target of each state before the end of the best path. */
    void teach(Learner learner) {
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
        learner.learn(states, node * stateBytes, costToGo[node]);
    }

    private void backUp(int node, float ofNeighbour) {
        costToGo[node] = Math.min(costToGo[node], 1 + ofNeighbour);
    }
}
