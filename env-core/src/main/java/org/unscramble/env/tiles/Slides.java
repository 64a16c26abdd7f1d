package org.unscramble.env.tiles;

import org.unscramble.env.views.Places;

/** The blank's moves on plain labels. */
record Slides(SlidingTiles puzzle) implements Places.Steps {
    @Override
    public boolean make(int[] from, int move, int[] to) {
        int blank = 0;
        while (from[blank] != 0) {
            blank++;
        }
        int target = puzzle.neighbour(blank, move);
        if (target >= 0) {
            System.arraycopy(from, 0, to, 0, from.length);
            to[blank] = from[target];
            to[target] = 0;
        }
        return target >= 0;
    }

    @Override
    public boolean undo(int[] from, int move, int[] to) {
        return make(from, puzzle.inverse(move), to);
    }

    @Override
    public int[] orbits() {
        return new int[puzzle.stateBytes()];
    }
}
