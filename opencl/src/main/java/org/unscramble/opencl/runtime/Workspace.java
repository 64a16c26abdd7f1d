package org.unscramble.opencl.runtime;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.unscramble.search.Limit;
import org.unscramble.search.Spending;

/** A queue's buffers by name. They only grow, and the small ones are kept for the next borrower, since a GPU is slow to allocate. */
public final class Workspace {
    private static final long KEPT_BYTES = 256L << 20;

    /** The rest is for the tables, the weights, the driver and the screen. */
    private static final double USABLE_SHARE = 0.8;

    private final Context context;
    private final Map<String, Memory> buffers = new HashMap<>();
    private OptionalLong ofASearch = OptionalLong.empty();

    Workspace(Context context) {
        this.context = context;
    }

    /** Until the queue is given back, a search gives up when it needs more than this share of the device's memory. */
    public void limitTo(double share) {
        ofASearch = OptionalLong.of((long) (share * USABLE_SHARE * (double) context.hardware.bytes()));
    }

    /** With at least so many bytes. What it held is lost if it grows. */
    public Memory bytes(String name, long bytes) {
        Memory known = buffers.get(name);
        if (known != null && known.bytes >= bytes) {
            return known;
        }
        free(name);
        // With some to spare, so that a size that creeps up does not allocate at every depth.
        long size = Math.max(bytes, Math.min(KEPT_BYTES / 16, 2 * bytes));
        if (ofASearch.isPresent()
                && (held() + size > ofASearch.getAsLong()
                        || size + Memory.PADDING > context.hardware.largestBuffer())) {
            throw new Spending.Overspent(Limit.DEVICE_MEMORY);
        }
        Memory memory = context.allocate(size);
        buffers.put(name, memory);
        return memory;
    }

    /** For so many ints or floats. */
    public Memory words(String name, long count) {
        return bytes(name, count * Integer.BYTES);
    }

    /** Gives {@code move} the old buffer and the new one, which then takes its name. */
    public Memory replace(String name, long bytes, BiConsumer<Memory, Memory> move) {
        Memory old = bytes(name, 0);
        Memory next = bytes("next", bytes);
        move.accept(old, next);
        buffers.put(name, Objects.requireNonNull(buffers.remove("next")));
        old.close();
        return next;
    }

    public boolean holds(String name, long bytes) {
        return buffers.containsKey(name) && buffers.get(name).bytes >= bytes;
    }

    void trim() {
        ofASearch = OptionalLong.empty();
        while (held() > KEPT_BYTES) {
            free(Collections.max(buffers.entrySet(), Comparator.comparingLong(entry -> entry.getValue().bytes))
                    .getKey());
        }
    }

    private long held() {
        return buffers.values().stream().mapToLong(memory -> memory.bytes).sum();
    }

    private void free(String name) {
        Optional.ofNullable(buffers.remove(name)).ifPresent(Memory::close);
    }
}
