package org.unscramble.learning.methods;

import java.util.Arrays;
import org.unscramble.env.Rules;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Lineage;

/** Children gathered from several searches, with their parents, so that a heuristic can estimate them together. */
final class Brood {
    /** Some states, and what the heuristic noted about each. */
    record Noted(byte[] states, float[] notes, int stateBytes, int noteLength) {
        void copy(int index, Noted to, int toIndex) {
            System.arraycopy(states, index * stateBytes, to.states, toIndex * stateBytes, stateBytes);
            System.arraycopy(notes, index * noteLength, to.notes, toIndex * noteLength, noteLength);
        }

        boolean isSame(int index, Noted other, int otherIndex) {
            int at = index * stateBytes;
            int otherAt = otherIndex * stateBytes;
            return Arrays.equals(states, at, at + stateBytes, other.states, otherAt, otherAt + stateBytes);
        }
    }

    final Noted children;
    final float[] costToGo;
    private final Rules rules;
    private final Heuristic heuristic;
    private final Noted parents;
    private final Lineage lineage;
    private int parentCount;
    private int size;

    Brood(Rules rules, Heuristic heuristic, int mostParents) {
        this.rules = rules;
        this.heuristic = heuristic;
        this.costToGo = new float[mostParents * rules.moveCount()];
        this.parents = allocate(mostParents);
        this.children = allocate(costToGo.length);
        this.lineage =
                new Lineage(parents.states, parents.notes, new int[costToGo.length], rules.moveCount(), children.notes);
    }

    Noted allocate(int count) {
        int noteLength = heuristic.noteLength();
        return new Noted(
                new byte[count * rules.stateBytes()], new float[count * noteLength], rules.stateBytes(), noteLength);
    }

    /** Takes the notes of the first state, which has no parent. */
    void noteRoot(Noted tree) {
        if (tree.noteLength > 0) {
            heuristic.estimateChildren(tree.states, 0, 1, new float[1], Lineage.withoutParents(tree.notes));
        }
    }

    int size() {
        return size;
    }

    void addParent(Noted tree, int node) {
        tree.copy(node, parents, parentCount++);
    }

    /** Of the last parent, if the move is legal. */
    boolean addChild(int move) {
        int parent = parentCount - 1;
        int stateBytes = parents.stateBytes;
        boolean isLegal = rules.apply(parents.states, parent * stateBytes, move, children.states, size * stateBytes);
        if (isLegal) {
            lineage.edges()[size++] = parent * lineage.moves() + move;
        }
        return isLegal;
    }

    void estimate() {
        heuristic.estimateChildren(children.states, 0, size, costToGo, lineage);
    }

    void clear() {
        parentCount = 0;
        size = 0;
    }
}
