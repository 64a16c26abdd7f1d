// Replaces each count by the sum of those before it, and notes the sum of all. One group does it, and each item takes a stretch.
KERNEL scan_counts(int length, global int *counts, global int *status) {
    local int scratch[GROUP];
    int each = (length + GROUP - 1) / GROUP;
    int end = min(length, (LOCAL + 1) * each);
    int sum = 0;
    for (int at = LOCAL * each; at < end; at++) {
        sum += counts[at];
    }
    int2 before = scanGroup(sum, scratch);
    for (int at = LOCAL * each; at < end; at++) {
        int own = counts[at];
        counts[at] = before.x;
        before.x += own;
    }
    if (LOCAL == 0) {
        status[LISTED] = before.y;
    }
}
