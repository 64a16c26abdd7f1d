// The walks of the policy method, as Walk.Steps takes them. An item makes `length` examples, and starts again from the goal in a
// dead end. Example i goes to row `order[i]`. A set of moves is 8 words of bits, and `commuting` has one for each move.

#define HAS(set, move) ((set[(move) / 32] >> ((move) % 32)) & 1)

// SplitMix64.
int randomBelow(int bound, ulong *seed) {
    ulong bits = *seed += 0x9E3779B97F4A7C15UL;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9UL;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBUL;
    return mul_hi((uint)((bits ^ (bits >> 31)) >> 32), (uint)bound);
}

KERNEL walk(int examples, int length, ulong seedOfAll, MOVES, global const uchar *goal, global const uchar *wasteful,
            global const int *inverses, global const uint *commuting, int keepsCommuting, global const int *order,
            global uchar *states, global float *depths, global float *policies) {
    ulong seed = mixHash(mixHash(seedOfAll + ITEM));
    global const uchar *parent = goal;
    uint takeBacks[8] = {0};
    int run = 0;
    int depth = 0;
    for (long example = (long)ITEM * length; example < min((long)examples, (ITEM + 1L) * length); example++) {
        int move = randomBelow(moves, &seed);
        for (int misses = 0; depth > 0 && (HAS(takeBacks, move) || isWasteful(wasteful, run, move, moves)); misses++) {
            move = randomBelow(moves, &seed);
            depth = misses < 64 * moves ? depth : 0;
        }
        parent = depth == 0 ? goal : parent;
        run = runAfter(depth == 0 ? 0 : run, move, moves);
        int count = 0;
        for (int word = 0; word < 8; word++) {
            takeBacks[word] &= keepsCommuting && depth > 0 ? commuting[8 * move + word] : 0;
            takeBacks[word] |= inverses[move] / 32 == word ? 1u << (inverses[move] % 32) : 0;
            count += popcount(takeBacks[word]);
        }
        size_t row = order[example];
        global uchar *child = states + row * stateBytes;
        for (int at = 0; at < stateBytes; at++) {
            child[at] = movedByte(parent, maps[move * stateBytes + at], values);
        }
        parent = child;
        depths[row] = ++depth;
        for (int other = 0; other < moves; other++) {
            policies[row * moves + other] = HAS(takeBacks, other) ? 1.0f / count : 0;
        }
    }
}
