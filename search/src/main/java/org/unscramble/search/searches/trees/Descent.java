package org.unscramble.search.searches.trees;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.unscramble.env.Rules;

/** A path from the start through a {@link PolicyGraph}, which visits no state twice. */
final class Descent {
    /** A search's tree policy. */
    interface Appeal {
        /** {@code rootOfVisits} is the square root of 1 + the visits of all of the node's edges. */
        float of(int node, int edge, float rootOfVisits);
    }

    enum End {
        GOAL,
        /** A node that the network has not seen. */
        LEAF,
        /** Every move is illegal or leads back onto the path. */
        STUCK
    }

    final IntArrayList edges = new IntArrayList();

    private final PolicyGraph graph;
    private final IntArrayList nodes = IntArrayList.of(0);
    private boolean[] onPath = {true};

    Descent(PolicyGraph graph) {
        this.graph = graph;
    }

    int last() {
        return nodes.topInt();
    }

    int nodeAfter(int steps) {
        return nodes.getInt(steps);
    }

    End extend(Appeal appeal) {
        while (graph.isEvaluated(last())) {
            if (!step(appeal)) {
                return End.STUCK;
            }
        }
        return graph.isGoal(last()) ? End.GOAL : End.LEAF;
    }

    /** Takes the most appealing move that can be taken, if there is one. */
    boolean step(Appeal appeal) {
        for (int edge; (edge = choose(appeal)) >= 0; ) {
            int child = graph.follow(edge);
            if (isOpen(child)) {
                onPath = child < onPath.length ? onPath : Arrays.copyOf(onPath, 2 * child);
                onPath[child] = true;
                nodes.push(child);
                edges.push(edge);
                return true;
            }
        }
        return false;
    }

    void cutTo(int steps) {
        while (edges.size() > steps) {
            edges.popInt();
            onPath[nodes.popInt()] = false;
        }
    }

    private int choose(Appeal appeal) {
        int node = last();
        int back = edges.isEmpty() ? Rules.NO_MOVE : graph.puzzle.inverse(edges.topInt() % graph.moves);
        float rootOfVisits = (float) Math.sqrt(1 + graph.visitsOf(node));
        int best = -1;
        float greatest = Float.NEGATIVE_INFINITY;
        for (int move = 0; move < graph.moves; move++) {
            int edge = node * graph.moves + move;
            float score = appeal.of(node, edge, rootOfVisits);
            if (score > greatest && move != back && isOpen(graph.children[edge])) {
                greatest = score;
                best = edge;
            }
        }
        return best;
    }

    private boolean isOpen(int child) {
        return child < 0 ? child == PolicyGraph.UNKNOWN : child >= onPath.length || !onPath[child];
    }
}
