package org.unscramble.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;

class QuietStopTest {
    @Test
    void onlyAFaultIsReported() {
        List<Throwable> reported = new ArrayList<>();
        var handler = new QuietStop((thread, failure) -> reported.add(failure));
        var fault = new IllegalStateException();
        for (Throwable failure : List.of(new InterruptedException(), fault, new RejectedExecutionException())) {
            handler.uncaughtException(Thread.currentThread(), failure);
        }
        assertThat(reported).containsExactly(fault);
    }
}
