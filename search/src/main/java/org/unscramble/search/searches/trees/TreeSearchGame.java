package org.unscramble.search.searches.trees;

import static org.unscramble.search.Discount.GAMMA;

import java.util.Arrays;
import org.unscramble.env.Rules;
import org.unscramble.search.Discount;
import org.unscramble.search.Spending;

/**
 * puzzle_cube's tree search, which plays the most visited move after some simulations. One follows the greatest
 * Q + c · v · P · √(ΣN) / (1 + N) to a leaf, where v is the state's discounted reward and Q the mean of those behind the
 * move, times γ for each move between. A simulation that reaches a goal wins the game along its path.
 *
 * <p>The caller evaluates the leaves between {@link #descend} and {@link #backUp}, so that games can share a batch.
 */
public final class TreeSearchGame {
    private final PolicyGraph graph;
    private final Descent path;
    private final float exploration;
    private final Descent.Appeal treePolicy = this::appeal;
    private Descent.End end = Descent.End.LEAF;
    private int played;

    /** By node: the estimate as a discounted reward. */
    private float[] rewards = new float[1];

    /** {@code exploration} is c. */
    public TreeSearchGame(Rules puzzle, float exploration) {
        this(puzzle, exploration, Spending.unlimited());
    }

    TreeSearchGame(Rules puzzle, float exploration, Spending spending) {
        this.graph = new PolicyGraph(puzzle, spending);
        this.path = new Descent(graph);
        this.exploration = exploration;
    }

    public void start(byte[] state) {
        path.cutTo(0);
        graph.start(state);
        end = Descent.End.LEAF;
        played = 0;
    }

    public void descend(Leaves leaves) {
        end = path.extend(treePolicy);
        if (end == Descent.End.LEAF) {
            leaves.add(graph, path.last());
        }
    }

    public void backUp() {
        if (isWon()) {
            return;
        }
        float reward = 0;
        if (end == Descent.End.LEAF) {
            int leaf = path.last();
            reward = Discount.reward(graph.costToGo[leaf]);
            rewards = leaf < rewards.length ? rewards : Arrays.copyOf(rewards, 2 * leaf);
            rewards[leaf] = reward;
        }
        for (int i = path.edges.size() - 1; i >= played; i--) {
            reward *= GAMMA;
            graph.worth[path.edges.getInt(i)] += reward;
            graph.visits[path.edges.getInt(i)]++;
        }
        path.cutTo(played);
    }

    /** Returns false if no move leads to a state that is new to the game. */
    public boolean playMostVisited() {
        boolean moved = path.step((node, edge, rootOfVisits) -> (float) graph.visits[edge] + graph.priors[edge]);
        played = path.edges.size();
        return moved;
    }

    public boolean isWon() {
        return end == Descent.End.GOAL;
    }

    /** Those that were played, and in a won game those from there to the goal. */
    public int[] moves() {
        return path.edges.intStream().map(edge -> edge % graph.moves).toArray();
    }

    /** The state before one of the {@link #moves}. */
    public byte[] stateBefore(int step) {
        int node = path.nodeAfter(step);
        int at = graph.states.offset(node);
        return Arrays.copyOfRange(graph.states.page(node), at, at + graph.puzzle.stateBytes());
    }

    /** The share of the simulations that took each move there. */
    public float[] visitSharesBefore(int step) {
        int node = path.nodeAfter(step);
        float total = (float) graph.visitsOf(node);
        float[] shares = new float[graph.moves];
        for (int move = 0; move < shares.length; move++) {
            shares[move] =
                    total == 0 ? 1f / (float) shares.length : (float) graph.visits[node * graph.moves + move] / total;
        }
        return shares;
    }

    int[] shortestMoves() {
        return graph.shortestMovesTo(path.last());
    }

    /** An untried move is taken for a wrong one, which costs two moves more than the best. */
    private float appeal(int node, int edge, float rootOfVisits) {
        int visits = graph.visits[edge];
        float mean = visits == 0 ? GAMMA * GAMMA * rewards[node] : graph.worth[edge] / (float) visits;
        return mean + exploration * rewards[node] * graph.priors[edge] * rootOfVisits / (float) (1 + visits);
    }
}
