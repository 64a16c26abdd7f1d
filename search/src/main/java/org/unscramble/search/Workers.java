package org.unscramble.search;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered tasks among the calling thread and some helpers. What a task does must not depend on who runs it. One
 * thread at a time may call it, unless it has no helpers.
 */
@ApiStatus.Internal
@SuppressWarnings("ThreadPriorityCheck") // Yielding only lets others run while a thread waits, and decides nothing.
public final class Workers {
    public static final Workers ALONE = new Workers(1);

    /** How long an idle helper stays awake. The next tasks mostly come sooner than a thread sleeps and wakes. */
    private static final long LINGER_NANOS = 500_000;

    public interface Task {
        /** {@code worker} is below the number of workers, and no two threads have the same one. */
        void run(int worker, int task);
    }

    private final int count;
    private final AtomicInteger helpers = new AtomicInteger();
    private volatile @Nullable Round current;

    public Workers(int count) {
        this.count = count;
    }

    public void forEach(int tasks, IntConsumer task) {
        forEach(tasks, (worker, index) -> task.accept(index), () -> {});
    }

    /** The calling thread first runs {@code meanwhile}, and then joins in. */
    public void forEach(int tasks, Task task, Runnable meanwhile) {
        Round round = new Round(tasks, task);
        if (count > 1 && tasks > 1) {
            current = round;
            while (helpers.get() < Math.min(count, tasks) - 1) {
                helpers.incrementAndGet();
                ForkJoinPool.commonPool().execute(this::help);
            }
        }
        try {
            meanwhile.run();
        } finally {
            // Also after a failure, since the next search uses the same buffers.
            round.work(0);
            while (round.unfinished.get() > 0) {
                Thread.yield();
            }
            current = null;
        }
        if (round.failure instanceof Error error) {
            throw error;
        } else if (round.failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void help() {
        for (long idleSince = System.nanoTime(); System.nanoTime() - idleSince < LINGER_NANOS; Thread.yield()) {
            Round round = current;
            if (round != null && round.next.get() < round.tasks) {
                round.work(round.joined.incrementAndGet());
                idleSince = System.nanoTime();
            }
        }
        helpers.decrementAndGet();
    }

    private static final class Round {
        final int tasks;
        final Task task;
        final AtomicInteger next = new AtomicInteger();
        final AtomicInteger joined = new AtomicInteger();
        final AtomicInteger unfinished;
        volatile @Nullable Throwable failure;

        Round(int tasks, Task task) {
            this.tasks = tasks;
            this.task = task;
            this.unfinished = new AtomicInteger(tasks);
        }

        void work(int worker) {
            for (int index; (index = next.getAndIncrement()) < tasks; unfinished.decrementAndGet()) {
                try {
                    task.run(worker, index);
                } catch (RuntimeException | Error e) {
                    failure = e;
                }
            }
        }
    }
}
