package org.unscramble.network.cpu;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered tasks among the calling thread and some helpers. What a task does must not depend on who runs it.
 * One thread at a time may call it, unless it has no helpers.
 *
 * <p>Each thread starts on its own run of each job's tasks, and then helps the others. So it mostly meets the same data
 * from one call to the next, which its own cache still holds.
 */
@SuppressWarnings("ThreadPriorityCheck") // Yielding only lets others run while a thread waits, and decides nothing.
public final class ThreadTeam {
    public static final ThreadTeam ALONE = new ThreadTeam(1);

    /** How long an idle helper stays awake. The next tasks mostly come sooner than a thread sleeps and wakes. */
    private static final long LINGER_NANOS = 500_000;

    public interface Task {
        /** {@code thread} is below the team's size, and no two threads have the same one. */
        void run(int thread, int task);
    }

    /** So many tasks of one kind. */
    public record Job(int tasks, Task task) {
        public static Job of(int tasks, IntConsumer task) {
            return new Job(tasks, (thread, index) -> task.accept(index));
        }
    }

    private final int size;

    /** For each helper, 1 from when it is called until it leaves. */
    private final AtomicIntegerArray called;

    private volatile @Nullable Round current;

    public ThreadTeam(int size) {
        this.size = size;
        this.called = new AtomicIntegerArray(size);
    }

    public int size() {
        return size;
    }

    /** Where one of so many parts of {@code length} starts, at a multiple of {@code unit}. The last ends at the length. */
    public static int cut(int length, int unit, int part, int parts) {
        long units = (length + (long) unit - 1) / unit;
        return (int) Math.min(length, units * part / parts * unit);
    }

    public void forEach(int tasks, IntConsumer task) {
        run(Job.of(tasks, task));
    }

    /** Side by side. Those with long tasks belong first. */
    public void run(Job... jobs) {
        runBeside(() -> {}, jobs);
    }

    /** The calling thread first runs {@code meanwhile}, and then joins in. */
    public void runBeside(Runnable meanwhile, Job... jobs) {
        Round round = new Round(jobs, size);
        if (round.threads > 1) {
            current = round;
            recruit(round);
        }
        try {
            meanwhile.run();
        } finally {
            // Also after a failure, since the next call uses the same buffers. A helper may have been just leaving.
            round.work(0, () -> recruit(round));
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

    private void recruit(Round round) {
        for (int thread = 1; thread < round.threads; thread++) {
            int helper = thread;
            if (called.get(helper) == 0 && called.compareAndSet(helper, 0, 1)) {
                ForkJoinPool.commonPool().execute(() -> help(helper));
            }
        }
    }

    private void help(int thread) {
        Round done = null;
        for (long idleSince = System.nanoTime(); System.nanoTime() - idleSince < LINGER_NANOS; Thread.yield()) {
            Round round = current;
            if (round != null && !round.equals(done) && thread < round.threads) {
                round.work(thread, () -> {});
                done = round;
                idleSince = System.nanoTime();
            }
        }
        called.set(thread, 0);
    }

    private static final class Round {
        final Job[] jobs;
        final int threads;

        /** How many tasks are taken of each thread's run of each job, a cache line apart. */
        final AtomicIntegerArray taken;

        final AtomicInteger unfinished;
        volatile @Nullable Throwable failure;

        Round(Job[] jobs, int size) {
            int tasks = 0;
            for (Job job : jobs) {
                tasks += job.tasks();
            }
            this.jobs = jobs;
            this.threads = Math.min(size, tasks);
            this.taken = new AtomicIntegerArray(threads * jobs.length * Rows.CACHE_LINE);
            this.unfinished = new AtomicInteger(tasks);
        }

        void work(int thread, Runnable betweenTasks) {
            int done = 0;
            for (int turn = 0; turn < threads; turn++) {
                int owner = (thread + turn) % threads;
                for (int job = 0; job < jobs.length; job++) {
                    int first = cut(jobs[job].tasks(), 1, owner, threads);
                    int count = cut(jobs[job].tasks(), 1, owner + 1, threads) - first;
                    int at = (owner * jobs.length + job) * Rows.CACHE_LINE;
                    for (int next; taken.get(at) < count && (next = taken.getAndIncrement(at)) < count; done++) {
                        runOne(jobs[job].task(), thread, first + next);
                        betweenTasks.run();
                    }
                }
            }
            unfinished.addAndGet(-done);
        }

        private void runOne(Task task, int thread, int index) {
            try {
                if (failure == null) {
                    task.run(thread, index);
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            }
        }
    }
}
