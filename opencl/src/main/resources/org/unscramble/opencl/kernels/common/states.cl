// A state is a run of bytes. A move makes each byte of a child from one byte of its parent.

// For each move and byte, `maps` has the source byte and where its row of values starts.
#define MOVES int stateBytes, int moves, global const int2 *maps, global const uchar *values

uchar movedByte(global const uchar *parent, int2 map, global const uchar *values) {
    return values[map.y + parent[map.x]];
}

ulong mixHash(ulong value) {
    ulong product = value * 0x9E3779B97F4A7C15UL;
    return product ^ (product >> 32);
}

// StateHash.of, for the state itself if `map` is null, and otherwise for its child.
ulong stateHash(global const uchar *state, int stateBytes, global const int2 *map, global const uchar *values) {
    ulong hash = 0;
    int step = stateBytes < 8 ? 1 : 8;
    for (int first = 0; first < stateBytes; first += step) {
        ulong word = 0;
        for (int i = 0, at = min(first, stateBytes - step); i < step; i++, at++) {
            word |= (ulong)(map ? movedByte(state, map[at], values) : state[at]) << (8 * i);
        }
        hash = mixHash(hash + (step == 8 ? mixHash(word) : (ulong)(long)(char)word));
    }
    return mixHash(hash);
}

// RedundantMoves numbers the last two moves as a run. This is the run after one more.
int runAfter(int run, int move, int moves) {
    return run % (moves + 1) * (moves + 1) + move + 1;
}

bool isWasteful(global const uchar *wasteful, int run, int move, int moves) {
    return wasteful[run * (moves + 1) + move + 1];
}
