package org.unscramble.jobs.train;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.resource.ExecutorResourceRequests;
import org.apache.spark.resource.ResourceProfileBuilder;
import org.apache.spark.resource.TaskResourceRequests;
import org.unscramble.env.InvalidInputException;
import org.unscramble.jobs.Sparks;
import org.unscramble.learning.config.Settings;

/**
 * Where examples are made: in each worker's own task, or in tasks apart, whose examples are shuffled to the workers.
 *
 * @param executors the kind of executor for those tasks, if not the workers'. It must be built after Spark has
 *     started: an earlier profile gets the number of the default one, and is taken for it
 */
record TargetTasks(int perWorker, Optional<ResourceProfileBuilder> executors) {
    private static final String SECTION = "target-executors.";

    static TargetTasks from(Settings settings) {
        int perWorker = settings.smallCount("train.target-tasks", 1, 1000);
        Optional<Integer> cores = settings.optional(SECTION + "cores", key -> settings.smallCount(key, 1, 10_000));
        if (cores.isPresent() && Sparks.isLocal(settings.sparkProperties())) {
            throw new InvalidInputException(SECTION + "cores needs a cluster; give --master");
        }
        return new TargetTasks(perWorker, cores.map(count -> profile(settings, count)));
    }

    boolean areApart() {
        return perWorker > 1 || executors.isPresent();
    }

    /** Spark starts executors of a second kind only with dynamic allocation. */
    Map<String, String> sparkDefaults() {
        return executors.isEmpty()
                ? Map.of()
                : Map.of(
                        "spark.dynamicAllocation.enabled",
                        "true",
                        "spark.dynamicAllocation.shuffleTracking.enabled",
                        "true");
    }

    private static ResourceProfileBuilder profile(Settings settings, int cores) {
        String memory = settings.text(SECTION + "memory");
        if (!memory.matches("[1-9]\\d{0,6}[mg]")) {
            throw settings.wrong(SECTION + "memory", "a size such as 4g");
        }
        ExecutorResourceRequests executor =
                new ExecutorResourceRequests().cores(cores).memory(memory);
        TaskResourceRequests task = new TaskResourceRequests().cpus(1);
        if (settings.flag(SECTION + "gpu")) {
            Function<String, String> ofWorkers =
                    key -> Sparks.property(settings.sparkProperties(), "spark.executor.resource.gpu." + key)
                            .orElse("");
            executor.resource("gpu", 1, ofWorkers.apply("discoveryScript"), ofWorkers.apply("vendor"))
                    .memoryOverhead(memory);
            task.resource("gpu", 1.0 / cores);
        }
        return new ResourceProfileBuilder().require(executor).require(task);
    }
}
