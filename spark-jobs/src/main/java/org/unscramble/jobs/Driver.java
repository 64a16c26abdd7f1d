package org.unscramble.jobs;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.learning.Progress;
import org.unscramble.learning.storage.FolderLock;
import org.unscramble.learning.storage.Location;

/**
 * What the jobs of one command hold while they run: the lock on their folder, and Spark. There is one context for all
 * of them, since YARN allows no second. On Ctrl-C or SIGTERM, the JVM waits until the job has saved its work.
 */
public final class Driver implements AutoCloseable {
    /** Above Spark's hook and Hadoop's, which close the context and the file systems. */
    private static final int HOOK_PRIORITY = 100;

    private static final Duration TIME_TO_SAVE = Duration.ofMinutes(2);
    private static final Duration PATIENCE_FOR_EXECUTORS = Duration.ofSeconds(45);

    private final String name;
    private final Map<String, String> properties;
    private final Progress progress;
    private final FolderLock lock;
    private final Thread owner = Thread.currentThread();
    private final Runnable hook = this::stopAndWait;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean stopping;
    private volatile @Nullable JavaSparkContext spark;

    /** The user or the cluster asked the process to end. */
    public static final class StoppedException extends RuntimeException {}

    public Driver(String name, Map<String, String> properties, Location out, Progress progress) {
        // Kubernetes starts the driver's pod in client mode.
        if ((isOnTheCluster() || Boolean.getBoolean("spark.kubernetes.submitInDriver")) && !out.isUri()) {
            throw new InvalidInputException("in cluster mode, " + out
                    + " would be lost with the driver's container; give --out a URI, such as hdfs:///runs/a");
        }
        this.name = name;
        this.properties = properties;
        this.progress = progress;
        this.lock = FolderLock.acquire(out, progress::note);
        ShutdownHookManager.get().addShutdownHook(hook, HOOK_PRIORITY, TIME_TO_SAVE.toSeconds(), TimeUnit.SECONDS);
    }

    /** Starts Spark on the first call, with that job's own defaults for its properties. */
    public JavaSparkContext spark(Map<String, String> defaults) {
        JavaSparkContext started = spark;
        if (started == null) {
            started = Sparks.start(name, properties, defaults);
            spark = started;
            warnIfNoExecutorComes(started);
        }
        return started;
    }

    /** For a job to call between two pieces of work. */
    public void checkNotStopped() {
        if (stopping) {
            throw new StoppedException();
        }
    }

    /** For a job to call before it writes. */
    public void checkFolderIsOurs() {
        lock.check();
    }

    @Override
    public void close() {
        try {
            lock.close();
        } finally {
            closed.countDown();
        }
        if (!stopping) {
            ShutdownHookManager.get().removeShutdownHook(hook);
            // YARN takes a driver that never started Spark for a failure, even if nothing was left to do.
            if (spark != null || isOnTheCluster()) {
                spark(Map.of()).close();
            }
        }
    }

    private static boolean isOnTheCluster() {
        return "cluster".equals(System.getProperty("spark.submit.deployMode"));
    }

    private void stopAndWait() {
        stopping = true;
        JavaSparkContext started = spark;
        if (started == null) {
            // Nothing is unsaved yet, and the job's own thread may be the one that is exiting, as Spark's start can.
            lock.close();
            if (isExiting(owner)) {
                progress.note("Spark ended as it started; UNSCRAMBLE_LOG=warn shows its reason");
            }
            return;
        }
        try {
            // Again and again, since the job may submit one more round before it sees the flag.
            do {
                if (!started.sc().isStopped()) {
                    started.cancelAllJobs();
                }
            } while (!closed.await(200, TimeUnit.MILLISECONDS));
            // Spark now stops under the cancelled tasks, and its pools print stack traces that are no fault.
            System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean isExiting(Thread thread) {
        return Stream.of(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
    }

    /** Spark says so only in its log, which is off. */
    private void warnIfNoExecutorComes(JavaSparkContext started) {
        CompletableFuture.delayedExecutor(PATIENCE_FOR_EXECUTORS.toSeconds(), TimeUnit.SECONDS)
                .execute(() -> {
                    if (closed.getCount() > 0
                            && !started.isLocal()
                            && started.sc().statusTracker().getExecutorInfos().length <= 1) {
                        progress.note(
                                "Still waiting for an executor: check that a worker has the free cores, memory and GPUs that the job asks for");
                    }
                });
    }
}
