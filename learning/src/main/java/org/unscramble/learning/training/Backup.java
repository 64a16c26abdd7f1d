package org.unscramble.learning.training;

import java.util.Arrays;
import org.unscramble.env.Rules;
import org.unscramble.search.Heuristic;

/** One Bellman step on a heuristic: 0 at the goal, and elsewhere 1 + the least estimate among the children. */
public final class Backup implements Heuristic {
    private final Rules puzzle;
    private final Heuristic ofChildren;
    private final float hopeless;
    private byte[] children = {};
    private int[] edges = {};
    private float[] estimates = {};
    private int[] bestMoves = {};

    /** {@code hopeless} is for a state without a legal move. */
    public Backup(Rules puzzle, Heuristic ofChildren, float hopeless) {
        this.puzzle = puzzle;
        this.ofChildren = ofChildren;
        this.hopeless = hopeless;
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        int size = puzzle.stateBytes();
        int moves = puzzle.moveCount();
        if (bestMoves.length < to) {
            bestMoves = new int[to];
            edges = new int[to * moves];
            estimates = new float[edges.length];
            children = new byte[edges.length * size];
        }
        int made = 0;
        for (int edge = from * moves; edge < to * moves; edge++) {
            if (puzzle.apply(states, edge / moves * size, edge % moves, children, made * size)) {
                edges[made++] = edge;
            }
        }
        ofChildren.estimate(children, 0, made, estimates);
        Arrays.fill(bestMoves, from, to, Rules.NO_MOVE);
        Arrays.fill(costToGo, from, to, hopeless);
        for (int child = 0; child < made; child++) {
            int parent = edges[child] / moves;
            if (bestMoves[parent] == Rules.NO_MOVE || 1 + estimates[child] < costToGo[parent]) {
                costToGo[parent] = 1 + estimates[child];
                bestMoves[parent] = edges[child] % moves;
            }
        }
        for (int state = from; state < to; state++) {
            costToGo[state] = puzzle.isGoal(states, state * size) ? 0 : costToGo[state];
        }
    }

    /** To the best child of a state that was last estimated, or {@link Rules#NO_MOVE}. */
    public int bestMove(int state) {
        return bestMoves[state];
    }
}
