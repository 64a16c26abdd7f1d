package org.unscramble.learning.lookahead;

import java.util.Arrays;
import org.unscramble.env.Rules;
import org.unscramble.network.Inference;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Lineage;

/** Children gathered from several searches, with their parents, so that a heuristic can estimate them together. */
public final class Children {
    /** Some states, and what the heuristic noted about each. */
    public record Noted(byte[] states, float[] notes, int stateBytes, int noteLength) {
        public void copy(int index, Noted to, int toIndex) {
            System.arraycopy(states, index * stateBytes, to.states, toIndex * stateBytes, stateBytes);
            System.arraycopy(notes, index * noteLength, to.notes, toIndex * noteLength, noteLength);
        }

        public boolean isSame(int index, Noted other, int otherIndex) {
            int at = index * stateBytes;
            int otherAt = otherIndex * stateBytes;
            return Arrays.equals(states, at, at + stateBytes, other.states, otherAt, otherAt + stateBytes);
        }
    }

    public final Noted made;
    public final float[] costToGo;

    private final Rules rules;
    private final Heuristic heuristic;
    private final Noted parents;
    private final Lineage lineage;
    private int parentCount;
    private int size;

    /** For parents that come with their notes. */
    public Children(Rules rules, Heuristic heuristic, int mostParents) {
        this.rules = rules;
        this.heuristic = heuristic;
        this.costToGo = new float[mostParents * rules.moveCount()];
        this.parents = allocate(mostParents);
        this.made = allocate(costToGo.length);
        this.lineage =
                new Lineage(parents.states, parents.notes, new int[costToGo.length], rules.moveCount(), made.notes);
    }

    /** For parents that are states alone. */
    public static Children withoutNotes(Rules rules, Heuristic heuristic, int mostParents) {
        Heuristic estimatesAlone = (states, from, to, costToGo) -> heuristic.estimate(states, from, to, costToGo);
        return new Children(rules, estimatesAlone, mostParents);
    }

    public Noted allocate(int count) {
        int noteLength = heuristic.noteLength();
        return new Noted(
                new byte[count * rules.stateBytes()], new float[count * noteLength], rules.stateBytes(), noteLength);
    }

    /** Takes the notes of the first state, which has no parent. */
    public void noteRoot(Noted tree) {
        if (tree.noteLength > 0) {
            heuristic.estimateChildren(
                    tree.states, 0, 1, new float[1], Inference.NO_POLICY, Lineage.withoutParents(tree.notes));
        }
    }

    public int size() {
        return size;
    }

    public void addParent(Noted tree, int node) {
        tree.copy(node, parents, parentCount++);
    }

    public void addParent(byte[] states, int at) {
        System.arraycopy(states, at, parents.states, parentCount++ * parents.stateBytes, parents.stateBytes);
    }

    /** Adds the last parent's child, or returns false if the move is not legal. */
    public boolean add(int move) {
        int parent = parentCount - 1;
        int stateBytes = parents.stateBytes;
        boolean isLegal = rules.apply(parents.states, parent * stateBytes, move, made.states, size * stateBytes);
        if (isLegal) {
            lineage.edges()[size++] = parent * lineage.moves() + move;
        }
        return isLegal;
    }

    public void dropLast() {
        size--;
    }

    /** A child's parent, counted from the last {@link #clear}, times the number of moves, plus its move. */
    int edgeOf(int child) {
        return lineage.edges()[child];
    }

    public void estimate() {
        heuristic.estimateChildren(made.states, 0, size, costToGo, Inference.NO_POLICY, lineage);
    }

    public void clear() {
        parentCount = 0;
        size = 0;
    }
}
