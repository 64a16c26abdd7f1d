// Ranker.rank. An item takes one rank: a state's, or with a policy an edge's, which replaces its log-probability. A state's notes
// are its run of moves, its two families, and the rank with which it was kept. It is of use if it can beat the Cutoff, which
// leaves `movesLeft`.
KERNEL rank(int count, int each, int ranking, float temperature, float smoothing, float chance, int movesLeft, float slack,
            global const float *estimates, global const int4 *notes, global const uchar *wasteful, global float *ranks,
            global int *status) {
    local int skipped;
    if (LOCAL == 0) {
        skipped = 0;
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    int state = min(ITEM, count - 1) / each;
    bool isOfUse = estimates[state] < INFINITY && movesLeft > 0 && !(fmax(1.0f, estimates[state]) - slack > (float)movesLeft);
    float sum = estimates[state] + LIFT;
    if (ranking != BY_VALUE && ITEM < count) {
        float whenKept = as_float(notes[state].w);
        float logProbability = ranks[ITEM];
        if (ranking == BY_PROBABILITY && isOfUse && logProbability < chance) {
            isOfUse = false;
            atomic_or(&skipped, 1);
        }
        isOfUse = isOfUse && !isWasteful(wasteful, notes[state].x, ITEM % each, each);
        sum = ranking == BY_PROBABILITY ? whenKept - logProbability : sum + smoothing * (whenKept - sum) - temperature * logProbability;
    }
    if (ITEM < count) {
        ranks[ITEM] = !isOfUse ? INFINITY : sum > 0 ? sum : 0;
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    if (LOCAL == 0 && skipped) {
        atomic_or(status + SKIPPED, 1);
    }
}
