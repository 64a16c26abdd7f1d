package org.unscramble.learning.training;

import java.time.Duration;
import java.util.Optional;
import org.unscramble.env.parameters.Key;
import org.unscramble.search.heuristics.BackEnd;

/** The keys of a stage that need no knowledge of its puzzle or its method. conf/defaults.conf explains each. */
public record StageSettings(
        @Key(min = Long.MIN_VALUE) long seed,
        @Key(name = "train.method") String methodName,
        @Key(name = "train") Schedule schedule,
        @Key(name = "train") Fitting fitting,

        @Key(name = StageSettings.THREADS, min = 1, max = 10_000)
        Optional<Integer> threads,

        @Key(name = "train.target-tasks", min = 1, max = 1000)
        int targetTasks,

        TargetExecutors targetExecutors,
        BackEnd inference,
        @Key(name = "frozen") RefreezeRule refreeze,
        @Key(name = "probe.times", min = 1, max = 1_000_000) int probeTimes,
        @Key(name = "probe.states", min = 1, max = 100_000) int probeStates,
        @Key(name = "checkpoint.every") Duration checkpointEvery,

        @Key(name = "checkpoint.keep", min = 1, max = 1_000_000)
        int checkpointsKept) {
    public static final String THREADS = "train.threads";
    public static final String WORKERS = "train.workers";

    /** Executors of another kind for the tasks that make examples. Without cores, there are none. */
    public record TargetExecutors(
            @Key(min = 1, max = 10_000) Optional<Integer> cores, String memory, boolean gpu) {}
}
