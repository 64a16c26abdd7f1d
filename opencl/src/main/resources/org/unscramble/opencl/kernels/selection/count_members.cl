// Counts each family's states. Relatives lie in runs, so only the two ends of a run need an atomic addition.
KERNEL count_members(int states, global const int4 *notes, global int *members) {
    if (ITEM >= states) {
        return;
    }
    int family = notes[ITEM].y;
    int opens = ITEM == 0 || notes[ITEM - 1].y != family;
    int closes = ITEM == states - 1 || notes[ITEM + 1].y != family;
    if (opens || closes) {
        atomic_add(members + family, closes * (ITEM + 1) - opens * ITEM);
    }
}
