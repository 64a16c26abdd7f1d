package org.unscramble.opencl.runtime;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;

/** What a device has done, for the benchmark. */
public final class Meter {
    public final LongAdder bytesSent = new LongAdder();
    public final LongAdder bytesReturned = new LongAdder();
    public final LongAdder launches = new LongAdder();
    private final Map<Kernel, Long> nanos = new EnumMap<>(Kernel.class);
    private volatile boolean isTiming;

    /** The nanoseconds that each kernel takes in this work. Every launch is waited for, which slows the whole. */
    public Map<Kernel, Long> timing(Runnable work) {
        nanos.clear();
        isTiming = true;
        try {
            work.run();
        } finally {
            isTiming = false;
        }
        return new EnumMap<>(nanos);
    }

    boolean isTiming() {
        return isTiming;
    }

    synchronized void add(Kernel kernel, long more) {
        nanos.merge(kernel, more, Long::sum);
    }
}
