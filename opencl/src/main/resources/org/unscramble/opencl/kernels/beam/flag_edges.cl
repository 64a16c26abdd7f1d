// Where whole states are ranked: flags those edges of the states `taken[from]` and on that no shorter run of moves replaces.
KERNEL flag_edges(int count, int moves, global const int *taken, int from, global const int4 *notes, global const uchar *wasteful,
                  global uchar *flags) {
    if (ITEM < count) {
        flags[ITEM] = !isWasteful(wasteful, notes[taken[from + ITEM / moves]].x, ITEM % moves, moves);
    }
}
