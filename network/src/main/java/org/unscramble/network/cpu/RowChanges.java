package org.unscramble.network.cpu;

import java.util.Objects;

/** For each of a run of states, the rows of the first layer that turn the sums of the state before it into its own. */
final class RowChanges {
    /** From {@link #at} on, the rows to add, and then those to subtract. */
    final int[] rows;

    private final int inputs;
    private final int active;
    private final int[] added;

    RowChanges(int inputs, int active, int mostStates) {
        this.inputs = inputs;
        this.active = active;
        this.rows = new int[mostStates * active];
        this.added = new int[mostStates];
    }

    /** Reads {@code count} states from {@code first} on, and numbers them from 0. */
    void find(int[] features, int first, int count) {
        for (int state = 0; state < count; state++) {
            findOne(features, (first + state) * active, state);
        }
    }

    /** Whether it adds all of its own rows to the biases, since it has too little in common with the state before. */
    boolean startsAfresh(int state) {
        return added[state] == active;
    }

    int at(int state) {
        return state * active;
    }

    int added(int state) {
        return added[state];
    }

    int subtracted(int state) {
        return startsAfresh(state) ? 0 : added[state];
    }

    private void findOne(int[] features, int from, int state) {
        int at = at(state);
        int changed = state == 0 ? active : listChangedPlaces(features, from, at);
        if (2 * changed >= active) {
            System.arraycopy(features, from, rows, at, active);
            added[state] = active;
        } else {
            for (int i = at; i < at + changed; i++) {
                rows[i + changed] = features[rows[i] - active];
                rows[i] = features[rows[i]];
            }
            added[state] = changed;
        }
        // The kernels do not check bounds. Every other row was checked when it was added.
        for (int i = at; i < at + added[state]; i++) {
            Objects.checkIndex(rows[i], inputs);
        }
    }

    /** Without a branch, since the places cannot be predicted. */
    private int listChangedPlaces(int[] features, int from, int at) {
        int next = at;
        for (int place = from; place < from + active; place++) {
            int difference = features[place] ^ features[place - active];
            rows[next] = place;
            next += (difference | -difference) >>> (Integer.SIZE - 1);
        }
        return next - at;
    }
}
