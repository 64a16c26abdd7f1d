package org.unscramble.search.searches;

import java.util.ArrayList;
import java.util.List;

/** For each state's id, the shortest known path to it and its estimate. Node 0 is the start. */
final class SearchTree {
    private static final int PARENT = 0;
    private static final int PATH_COST_AND_MOVE = 1;
    private static final int COST_TO_GO = 2;
    private static final int FIELDS = 3;
    static final int BYTES_PER_NODE = FIELDS * Integer.BYTES;

    private static final int MOVE_BITS = 8;
    static final int MAX_MOVE_COUNT = 1 << MOVE_BITS;

    private static final int PAGE_BITS = 10;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    private final List<int[]> pages = new ArrayList<>();

    /** Adds the next node, or gives a known one a shorter path. */
    void link(int node, int parent, int move, int pathCost) {
        if (node >>> PAGE_BITS == pages.size()) {
            pages.add(new int[FIELDS << PAGE_BITS]);
        }
        set(node, PARENT, parent);
        set(node, PATH_COST_AND_MOVE, pathCost << MOVE_BITS | move);
    }

    int parent(int node) {
        return get(node, PARENT);
    }

    int pathCost(int node) {
        return get(node, PATH_COST_AND_MOVE) >>> MOVE_BITS;
    }

    int move(int node) {
        return get(node, PATH_COST_AND_MOVE) & (MAX_MOVE_COUNT - 1);
    }

    float costToGo(int node) {
        return Float.intBitsToFloat(get(node, COST_TO_GO));
    }

    void setCostToGo(int node, float costToGo) {
        set(node, COST_TO_GO, Float.floatToRawIntBits(costToGo));
    }

    /** Shorter than the node's path cost if an ancestor has since been given a shorter path. */
    int[] movesTo(int node) {
        int length = 0;
        for (int step = node; step != 0; step = get(step, PARENT)) {
            length++;
        }
        int[] moves = new int[length];
        for (int step = node; step != 0; step = get(step, PARENT)) {
            moves[--length] = move(step);
        }
        return moves;
    }

    private int get(int node, int field) {
        return pages.get(node >>> PAGE_BITS)[(node & PAGE_MASK) * FIELDS + field];
    }

    private void set(int node, int field, int value) {
        pages.get(node >>> PAGE_BITS)[(node & PAGE_MASK) * FIELDS + field] = value;
    }
}
