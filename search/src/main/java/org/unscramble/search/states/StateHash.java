package org.unscramble.search.states;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A hash of a packed state whose two halves can serve as independent ones. */
public final class StateHash {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private StateHash() {}

    public static long of(byte[] states, int at, int stateBytes) {
        long hash = 0;
        int i = 0;
        for (; i < stateBytes && stateBytes >= Long.BYTES; i += Long.BYTES) {
            // The last eight bytes may overlap those before them.
            hash = mix(hash + mix((long) LONGS.get(states, at + Math.min(i, stateBytes - Long.BYTES))));
        }
        for (; i < stateBytes; i++) {
            hash = mix(hash + states[at + i]);
        }
        return mix(hash);
    }

    private static long mix(long value) {
        long product = value * GOLDEN_RATIO;
        return product ^ (product >>> Integer.SIZE);
    }
}
