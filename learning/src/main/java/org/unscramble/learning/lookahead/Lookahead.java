package org.unscramble.learning.lookahead;

import java.util.Arrays;
import org.unscramble.env.Puzzle;
import org.unscramble.env.ReversiblePuzzle;
import org.unscramble.search.states.StateTable;

/** A best-first search of at most {@code horizon} expansions, and the Bellman backup through its graph. */
public final class Lookahead {
    /** Takes a state's target, and by move those of its children: infinite where there is none. */
    public interface Learner {
        void learn(byte[] states, int at, float costToGo, float[] ofChildren);
    }

    private final Puzzle puzzle;
    private final float weight;
    private final float hopeless;
    private final StateTable states;

    /** By node: the frozen estimate, until the backup replaces it with the target. */
    private final float[] costToGo;

    private final int[] pathCost;
    private final boolean[] closed;

    /** By expansion: its node, and the child for each move, or -1. */
    private final int[] expanded;

    private final int[] children;

    /** The searches since the last {@link #start}, with this one. */
    private int links;

    private int expansions;
    private float rootBound;
    private int firstWaiting;
    private int firstWaitingInBatch;

    /** {@code hopeless} is the target of a state that leads nowhere, which only moves that cannot be undone can reach. */
    public Lookahead(Puzzle puzzle, int horizon, float weight, float hopeless) {
        this.hopeless = hopeless;
        this.puzzle = puzzle;
        this.weight = weight;
        this.states = new StateTable(puzzle.stateBytes());
        this.expanded = new int[horizon];
        this.children = new int[horizon * puzzle.moveCount()];
        this.costToGo = new float[children.length + 1];
        this.pathCost = new int[children.length + 1];
        this.closed = new boolean[children.length + 1];
    }

    /** The root is known to be at most {@code bound} moves from the goal. */
    public void start(byte[] root, float bound) {
        links = 1;
        clearFor(root, bound);
    }

    /** Starts the next search of a chain at the best leaf, unless the chain is at the goal or has its full length. */
    public boolean goOn(int chainLength) {
        int leaf = links < chainLength ? bestOpen() : -1;
        if (leaf < 0 || puzzle.isGoal(states.page(leaf), states.offset(leaf))) {
            return false;
        }
        links++;
        int at = states.offset(leaf);
        clearFor(Arrays.copyOfRange(states.page(leaf), at, at + puzzle.stateBytes()), upperBound(leaf));
        return true;
    }

    private void clearFor(byte[] root, float bound) {
        states.clear();
        states.intern(root, 0);
        Arrays.fill(closed, false);
        costToGo[0] = 0;
        expansions = 0;
        rootBound = bound;
    }

    /** Adds the new children to the batch. Does nothing once the best node is the goal. */
    public void expandBest(Children batch) {
        firstWaiting = states.size();
        firstWaitingInBatch = batch.size();
        int node = bestOpen();
        if (node < 0 || puzzle.isGoal(states.page(node), states.offset(node))) {
            return;
        }
        closed[node] = true;
        batch.addParent(states.page(node), states.offset(node));
        for (int move = 0; move < puzzle.moveCount(); move++) {
            int child = -1;
            if (batch.add(move)) {
                int known = states.size();
                child = states.intern(batch.made.states(), (batch.size() - 1) * puzzle.stateBytes());
                if (child != known) {
                    batch.dropLast();
                }
                if (child == known || pathCost[node] + 1 < pathCost[child]) {
                    pathCost[child] = pathCost[node] + 1;
                }
            }
            children[expansions * puzzle.moveCount() + move] = child;
        }
        expanded[expansions++] = node;
    }

    public void readEstimates(Children batch) {
        System.arraycopy(batch.costToGo, firstWaitingInBatch, costToGo, firstWaiting, states.size() - firstWaiting);
    }

    /** Gives each expanded state the least path cost + frozen estimate over the leaves that it can reach. */
    public void backUp(Learner learner) {
        float[] ofChildren = new float[puzzle.moveCount()];
        if (expansions == 0) {
            Arrays.fill(ofChildren, Float.POSITIVE_INFINITY);
            learner.learn(states.page(0), states.offset(0), 0, ofChildren);
        }
        for (int i = 0; i < expansions; i++) {
            costToGo[expanded[i]] = upperBound(expanded[i]);
        }
        // The graph has cycles, so relax until nothing changes. Latest first, that takes few passes.
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int i = expansions - 1; i >= 0; i--) {
                changed |= relax(i);
            }
        }
        for (int i = 0; i < expansions; i++) {
            for (int move = 0; move < ofChildren.length; move++) {
                int child = children[i * ofChildren.length + move];
                ofChildren[move] = child < 0 ? Float.POSITIVE_INFINITY : costToGo[child];
            }
            learner.learn(states.page(expanded[i]), states.offset(expanded[i]), costToGo[expanded[i]], ofChildren);
        }
    }

    /** Going back to the root is a way home only if moves can be undone. */
    private float upperBound(int node) {
        if (puzzle instanceof ReversiblePuzzle) {
            return rootBound + (float) pathCost[node];
        }
        return node == 0 ? Math.min(rootBound, hopeless) : hopeless;
    }

    private boolean relax(int expansion) {
        int node = expanded[expansion];
        float before = costToGo[node];
        for (int move = 0; move < puzzle.moveCount(); move++) {
            int child = children[expansion * puzzle.moveCount() + move];
            if (child >= 0 && 1 + costToGo[child] < costToGo[node]) {
                costToGo[node] = 1 + costToGo[child];
            }
        }
        return costToGo[node] < before;
    }

    private int bestOpen() {
        int best = -1;
        float least = Float.POSITIVE_INFINITY;
        for (int node = 0; node < states.size(); node++) {
            float f = weight * (float) pathCost[node] + costToGo[node];
            if (f < least && !closed[node]) {
                least = f;
                best = node;
            }
        }
        return best;
    }
}
