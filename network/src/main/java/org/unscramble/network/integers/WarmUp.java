package org.unscramble.network.integers;

import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.unscramble.network.cpu.VectorIntegerKernels;

/**
 * Has the JIT compile the integer kernels before their first real work, which would take most of a second uncompiled. Short
 * loops and many calls make it compile each kernel once, and not once more for every loop that it is found in.
 */
public final class WarmUp implements Runnable {
    private static final int CALLS = 40;
    private static final int SCRATCH = 1 << 13;
    private static final FutureTask<Boolean> TASK = new FutureTask<>(new WarmUp(), true);

    private WarmUp() {}

    /** Uses another core while the caller reads its settings and its model. */
    public static void startInBackground() {
        Thread thread = new Thread(TASK, "kernel warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    static void finish() {
        TASK.run();
        while (!TASK.isDone()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    @Override
    public void run() {
        if (!IntegerNetwork.runsHere()) {
            return;
        }
        short[] shorts = new short[SCRATCH];
        int[] ints = new int[SCRATCH];
        float[] floats = new float[SCRATCH];
        // One state that starts afresh from six rows, and one that changes four.
        int[] rows = {6, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0};
        repeat(() -> VectorIntegerKernels.sumRows(shorts, rows, 0, 2, shorts));
        repeat(() -> VectorIntegerKernels.activate(shorts, 2, shorts, ints));
        repeat(() -> VectorIntegerKernels.multiplyWide(ints, 4, 4, shorts, shorts));
        repeat(() -> VectorIntegerKernels.addLanes(shorts, 2 * VectorIntegerKernels.WIDE_PANEL, ints, 0));
        repeat(() -> VectorIntegerKernels.relu(floats, 2));
        repeat(() -> VectorIntegerKernels.dense(floats, 4, 4, floats, 0, floats));
        repeat(() -> VectorIntegerKernels.multiplyNarrow(ints, 4, 8, shorts, shorts));
        repeat(() -> VectorIntegerKernels.sumExponentials(floats, 2));
        repeat(() -> VectorIntegerKernels.listRows(ints, 100, 40, 1, ints, 200));
    }

    private static void repeat(Runnable kernel) {
        for (int call = 0; call < CALLS; call++) {
            kernel.run();
        }
    }
}
