package org.unscramble.python;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.Progress;
import org.unscramble.search.Result;
import org.unscramble.search.solver.RowSolver;

/**
 * One piece of work, on a thread of its own. Python's thread waits for its events, so it still hears Ctrl-C, and it runs the user's
 * heuristic itself, so that function's exceptions never pass through Java.
 */
public final class Call implements Progress {

    private static final ThreadLocal<Call> CURRENT = new ThreadLocal<>();

    public record Note(String line) {}

    public record Update(String stage, double done, String detail) {}

    /** Python writes an estimate for each of so many rows of labels, and then calls {@link #answer}. Both have this machine's byte order. */
    public record Question(int rows, ByteBuffer labels, ByteBuffer estimates) {}

    /** The last event. */
    public record End(@Nullable Object value, @Nullable Throwable failure) {}

    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    private final Semaphore answers = new Semaphore(0);
    private final Thread thread;
    private volatile boolean isStopped;
    private boolean isSearching;

    private Call(Function<Call, Object> work) {
        this.thread = new Thread(
                () -> {
                    CURRENT.set(this);
                    try {
                        events.add(new End(work.apply(this), null));
                    } catch (RuntimeException | Error e) {
                        events.add(new End(null, e));
                    }
                },
                "unscramble");
        thread.setDaemon(true);
    }

    static Call start(Function<Call, Object> work) {
        Call call = new Call(work);
        call.thread.start();
        return call;
    }

    static Optional<Call> current() {
        return Optional.ofNullable(CURRENT.get());
    }

    /** Null if there is none for so long. */
    public @Nullable Object nextEvent(long millis) throws InterruptedException {
        return events.poll(millis, TimeUnit.MILLISECONDS);
    }

    public void answer() {
        answers.release();
    }

    /** Only a search is interrupted, since that would also break off the writing of a checkpoint. */
    public synchronized void stop() {
        isStopped = true;
        answers.release();
        if (isSearching) {
            thread.interrupt();
        }
    }

    public boolean isRunning() {
        return thread.isAlive();
    }

    @Override
    public void note(String line) {
        events.add(new Note(line));
    }

    @Override
    public void update(String stage, double done, String detail) {
        events.add(new Update(stage, done, detail));
    }

    void checkNotStopped() {
        if (isStopped) {
            throw new CancellationException();
        }
    }

    void ask(Question question) {
        checkNotStopped();
        events.add(question);
        answers.acquireUninterruptibly();
        checkNotStopped();
    }

    /** One result for each case. */
    List<Result> solve(RowSolver solver, List<TestCase> cases, Runnable afterEach) {
        setSearching(true);
        try {
            List<Result> results = new ArrayList<>();
            for (TestCase test : cases) {
                checkNotStopped();
                results.add(solver.solve(test));
                afterEach.run();
            }
            checkNotStopped();
            return results;
        } finally {
            setSearching(false);
        }
    }

    private synchronized void setSearching(boolean searching) {
        isSearching = searching;
    }
}
