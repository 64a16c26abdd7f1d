package org.unscramble.opencl.beam;

import java.util.Map;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;

/** The states of one depth on a device, each with its edge and four ints of notes. Two of these take turns. */
final class DeviceFrontier {
    static final int NOTE_BYTES = 4 * Integer.BYTES;

    int size;
    private final WorkQueue queue;
    private final String name;
    private final int stateBytes;

    DeviceFrontier(WorkQueue queue, String name, int stateBytes) {
        this.queue = queue;
        this.name = name;
        this.stateBytes = stateBytes;
    }

    Memory states() {
        return queue.space.bytes(name + " states", 0);
    }

    Memory edges() {
        return queue.space.bytes(name + " edges", 0);
    }

    Memory notes() {
        return queue.space.bytes(name + " notes", 0);
    }

    /** It keeps the states that it has. */
    void growTo(long capacity) {
        Map.of(" states", stateBytes, " edges", Integer.BYTES, " notes", NOTE_BYTES)
                .forEach((part, each) -> {
                    if (!queue.space.holds(name + part, capacity * each)) {
                        queue.space.replace(
                                name + part,
                                capacity * each,
                                (old, next) -> queue.copy(old, 0, next, 0, (long) size * each));
                    }
                });
    }
}
