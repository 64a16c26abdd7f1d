package org.unscramble.search.searches.beam;

import java.util.ArrayList;
import java.util.List;
import org.unscramble.env.Rules;
import org.unscramble.search.states.RedundantMoves;

/** All that a beam keeps of its earlier depths: the edges that made their states. */
public final class Paths {
    public final RedundantMoves redundant;

    private final int moves;

    /** For each depth from 1 on. */
    final List<int[]> edges = new ArrayList<>();

    private long count;

    Paths(Rules rules, byte[] start) {
        this.moves = rules.moveCount();
        this.redundant = RedundantMoves.of(rules, start);
    }

    /** The depth of the last frontier that was added. */
    public int depth() {
        return edges.size();
    }

    /** Its memory, once so many further edges are added. */
    public long bytesWith(int more) {
        return (count + more) * Integer.BYTES;
    }

    void add(int[] next) {
        edges.add(next);
        count += next.length;
    }

    /** The two moves that led to a state of the last depth, as {@link RedundantMoves#run} numbers them. */
    int lastMoves(int state) {
        if (edges.isEmpty()) {
            return 0;
        }
        int edge = edges.get(depth() - 1)[state];
        return redundant.run(depth() < 2 ? Rules.NO_MOVE : edges.get(depth() - 2)[edge / moves] % moves, edge % moves);
    }

    int[] movesTo(int goal) {
        int[] path = new int[depth()];
        for (int depth = path.length - 1, state = goal; depth >= 0; depth--) {
            path[depth] = edges.get(depth)[state] % moves;
            state = edges.get(depth)[state] / moves;
        }
        return path;
    }
}
