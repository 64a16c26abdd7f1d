package org.unscramble.jobs;

import java.lang.Thread.UncaughtExceptionHandler;
import java.util.Objects;
import java.util.concurrent.RejectedExecutionException;

/** A Spark context that stops cuts off its own pools' threads, whose stack traces would look like a fault. */
record QuietStop(UncaughtExceptionHandler others) implements UncaughtExceptionHandler {
    static void install() {
        UncaughtExceptionHandler earlier = Thread.getDefaultUncaughtExceptionHandler();
        if (!(earlier instanceof QuietStop)) {
            Thread.setDefaultUncaughtExceptionHandler(
                    new QuietStop(Objects.requireNonNullElse(earlier, QuietStop::print)));
        }
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        if (!(failure instanceof InterruptedException || failure instanceof RejectedExecutionException)) {
            others.uncaughtException(thread, failure);
        }
    }

    private static void print(Thread thread, Throwable failure) {
        System.err.print("Exception in thread \"" + thread.getName() + "\" ");
        failure.printStackTrace();
    }
}
