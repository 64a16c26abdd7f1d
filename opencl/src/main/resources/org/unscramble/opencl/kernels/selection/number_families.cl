// Replaces each family's count by a number from 0 if it has more than `most` states, and else by -1. Their order does not matter.
KERNEL number_families(int families, int most, global int *members, global int *status) {
    if (ITEM < families) {
        members[ITEM] = members[ITEM] > most ? atomic_inc(status + NUMBERED) : -1;
    }
}
