package org.unscramble.learning.lookahead;

import java.util.Arrays;
import org.unscramble.env.Rules;
import org.unscramble.search.Heuristic;

/** One Bellman step on a heuristic: 0 at the goal, and elsewhere 1 + the least estimate among the children. */
public final class Backup implements Heuristic {
    private final Rules puzzle;
    private final Heuristic ofChildren;
    private final float hopeless;
    private Children children;
    private int[] bestMoves = {};

    /** {@code hopeless} is for a state without a legal move. */
    public Backup(Rules puzzle, Heuristic ofChildren, float hopeless) {
        this.puzzle = puzzle;
        this.ofChildren = ofChildren;
        this.hopeless = hopeless;
        this.children = Children.withoutNotes(puzzle, ofChildren, 0);
    }

    @Override
    public void estimate(byte[] states, int from, int to, float[] costToGo) {
        int size = puzzle.stateBytes();
        int moves = puzzle.moveCount();
        if (bestMoves.length < to) {
            bestMoves = new int[to];
            children = Children.withoutNotes(puzzle, ofChildren, to);
        }
        children.clear();
        for (int state = from; state < to; state++) {
            children.addParent(states, state * size);
            for (int move = 0; move < moves; move++) {
                children.add(move);
            }
        }
        children.estimate();

        Arrays.fill(bestMoves, from, to, Rules.NO_MOVE);
        Arrays.fill(costToGo, from, to, hopeless);
        for (int child = 0; child < children.size(); child++) {
            int parent = from + children.edgeOf(child) / moves;
            if (bestMoves[parent] == Rules.NO_MOVE || 1 + children.costToGo[child] < costToGo[parent]) {
                costToGo[parent] = 1 + children.costToGo[child];
                bestMoves[parent] = children.edgeOf(child) % moves;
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
