// Flags the candidates that are not among the recent states, and adds them. An item takes one list, which is mostly empty or of one
// candidate, and goes through it by rising index. So each bucket sees its candidates in the CPU's order, and forgets the same states.
KERNEL flag_new(int lists, global const int *heads, global const int *links, global const ulong *hashes, int slots,
                global ulong4 *recent, global uchar *flags) {
    for (int done = -1; ITEM < lists;) {
        int next = INT_MAX;
        for (int candidate = heads[ITEM]; candidate >= 0; candidate = links[candidate]) {
            next = candidate > done ? min(next, candidate) : next;
        }
        if (next == INT_MAX) {
            return;
        }
        flags[next] = remember(hashes[next], recent, slots);
        done = next;
    }
}
