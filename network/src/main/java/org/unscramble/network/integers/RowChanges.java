package org.unscramble.network.integers;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Objects;
import org.unscramble.network.cpu.VectorIntegerKernels;

/**
 * For each of a run of states, the rows of the first layer that turn the sums of the state before it into its own. In a
 * search that state is a sibling or a cousin, so a few rows are enough. Sums are integers, and so do not depend on the run.
 */
public final class RowChanges {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** So many states' rows stay in the first-level cache. */
    private static final int BLOCK = 48;

    /**
     * For each state: the number of rows to add to the biases, and the number that change the last state's sums; then where
     * those rows start in a table. One of the numbers is 0, and the other is even. A row to add comes before one to take away.
     */
    final int[] rows;

    private final int slots;
    private final int values;
    private final int zeros;
    private final int mostStates;
    private final int[] block;

    RowChanges(IntegerNetwork.Slots slots, int mostStates) {
        this.slots = slots.count();
        this.values = slots.values();
        this.mostStates = mostStates;
        this.block = new int[(BLOCK + 1) * this.slots];
        this.zeros = start(slots.rows().length);
        this.rows = new int[mostStates * (this.slots + 3) + 2 * Long.BYTES + 2];
    }

    /** For states with a slot for each byte, and rows of its own for each slot. */
    public void findInBytes(byte[] states, int first, int count) {
        for (int state = 0, at = first * slots, next = 0; state < count; state++, at += slots) {
            int end = state == 0 ? -1 : listChangedBytes(states, at, next + 2);
            for (int slot = 0; slot < slots && end < 0; slot++) {
                rows[next + 2 + slot] = start(slot, states[at + slot]);
            }
            next = close(next, end);
        }
    }

    /** Writes the rows of so many states of a run, from its {@code first} on. */
    public interface Source {
        void write(int first, int count, int[] rows);
    }

    /** For states that are given by their rows, which all slots share. */
    public void findInRows(int count, Source source) {
        Objects.checkFromIndexSize(0, count, mostStates);
        for (int first = 0, next = 0; first < count; first += BLOCK) {
            // Each block starts with the last state of the one before it.
            int before = Math.min(1, first);
            int some = before + Math.min(BLOCK, count - first);
            source.write(first - before, some, block);
            next = findInBlock(block, before, some, next);
        }
    }

    private int findInBlock(int[] ofStates, int first, int count, int from) {
        int next = from;
        for (int at = first * slots; at < count * slots; at += slots) {
            if (at > 0
                    && slots >= VectorIntegerKernels.FEWEST_SLOTS
                    && 2 * VectorIntegerKernels.listRows(ofStates, at, slots, values, rows, next + 2) >= slots) {
                next = close(next, -1);
                continue;
            }
            int end = next + 2;
            for (int slot = 0; slot < slots && at > 0 && end < next + 2 + slots; slot++) {
                rows[end] = start(Objects.checkIndex(ofStates[at + slot], values));
                rows[end + 1] = start(ofStates[at + slot - slots]);
                end += rows[end] == rows[end + 1] ? 0 : 2;
            }
            boolean afresh = at == 0 || end >= next + 2 + slots;
            for (int slot = 0; slot < slots && afresh; slot++) {
                rows[next + 2 + slot] = start(Objects.checkIndex(ofStates[at + slot], values));
            }
            next = close(next, afresh ? -1 : end);
        }
        return next;
    }

    /** Writes a state's two numbers, and returns where the next state's go. */
    private int close(int at, int endOfChanges) {
        int afresh = endOfChanges < 0 ? slots + slots % 2 : 0;
        int changed = endOfChanges < 0 ? 0 : endOfChanges - at - 2;
        if (afresh > slots) {
            rows[at + 2 + slots] = zeros;
        }
        rows[at] = afresh;
        rows[at + 1] = changed;
        return at + 2 + afresh + changed;
    }

    /** Returns where the changes end, or -1 if starting afresh takes no more rows. It compares eight bytes at a time. */
    private int listChangedBytes(byte[] states, int at, int from) {
        int changes = 0;
        for (int slot = 0; slot + Long.BYTES <= slots; slot += Long.BYTES) {
            changes += Long.bitCount(differences(states, at + slot));
        }
        if (2 * changes >= slots) {
            return -1;
        }
        int end = from;
        int slot = 0;
        for (; slot + Long.BYTES <= slots; slot += Long.BYTES) {
            for (long left = differences(states, at + slot); left != 0; left &= left - 1, end += 2) {
                list(states, at, slot + Long.numberOfTrailingZeros(left) / Byte.SIZE, end);
            }
        }
        for (; slot < slots; slot++) {
            list(states, at, slot, end);
            end += rows[end] == rows[end + 1] ? 0 : 2;
        }
        return end - from < slots ? end : -1;
    }

    /** The high bit of each of eight bytes that differs from the last state's. */
    private long differences(byte[] states, int at) {
        long difference = (long) LONGS.get(states, at) ^ (long) LONGS.get(states, at - slots);
        return (((difference & 0x7F7F7F7F7F7F7F7FL) + 0x7F7F7F7F7F7F7F7FL) | difference) & 0x8080808080808080L;
    }

    private void list(byte[] states, int at, int slot, int to) {
        rows[to] = start(slot, states[at + slot]);
        rows[to + 1] = start(slot, states[at + slot - slots]);
    }

    /** The kernels do not check bounds. */
    private int start(int slot, byte value) {
        return start(slot * values + Objects.checkIndex(value & 0xFF, values));
    }

    private static int start(int row) {
        return VectorIntegerKernels.SHORT_ORIGIN + row * VectorIntegerKernels.PAIRS;
    }
}
