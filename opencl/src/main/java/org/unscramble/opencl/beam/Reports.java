package org.unscramble.opencl.beam;

import java.util.List;
import org.unscramble.opencl.runtime.Kernel;
import org.unscramble.opencl.runtime.Memory;
import org.unscramble.opencl.runtime.WorkQueue;

/** The few ints by which a beam's kernels report to the host. */
final class Reports {
    private static final List<Kernel.Report> ALL = List.of(Kernel.Report.values());

    final Memory memory;
    private final WorkQueue queue;
    private final int[] values = new int[ALL.size()];

    Reports(WorkQueue queue) {
        this.queue = queue;
        this.memory = queue.space.words("reports", values.length);
        queue.fill(memory, 0, values.length, 0);
    }

    void set(Kernel.Report report, int value) {
        queue.fill(memory, ALL.indexOf(report), 1, value);
    }

    /** Waits for the kernels, and fetches all. */
    Reports read() {
        queue.read(memory, 0, values);
        return this;
    }

    /** As it was at the last {@link #read}. */
    int get(Kernel.Report report) {
        return values[ALL.indexOf(report)];
    }
}
