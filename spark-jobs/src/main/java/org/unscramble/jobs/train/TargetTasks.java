package org.unscramble.jobs.train;

import java.util.Map;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.resource.ExecutorResourceRequests;
import org.apache.spark.resource.ResourceProfile;
import org.apache.spark.resource.ResourceProfileBuilder;
import org.apache.spark.resource.TaskResourceRequests;
import org.unscramble.learning.training.Stage;
import org.unscramble.learning.training.StageSettings;

/** Where examples are made: in each worker's own task, or in tasks apart, whose examples are shuffled to the workers. */
record TargetTasks(int perWorker, StageSettings.TargetExecutors executors) {
    static TargetTasks of(Stage stage) {
        return new TargetTasks(stage.settings().targetTasks(), stage.settings().targetExecutors());
    }

    boolean areApart() {
        return perWorker > 1 || executors.cores().isPresent();
    }

    /** Spark starts executors of a second kind only with dynamic allocation. */
    Map<String, String> sparkDefaults() {
        return executors.cores().isEmpty()
                ? Map.of()
                : Map.of(
                        "spark.dynamicAllocation.enabled",
                        "true",
                        "spark.dynamicAllocation.shuffleTracking.enabled",
                        "true");
    }

    /** Spark must have started: an earlier profile gets the number of the default one, and is taken for it. */
    Optional<ResourceProfile> profile(SparkConf spark) {
        return executors.cores().map(cores -> {
            ExecutorResourceRequests executor =
                    new ExecutorResourceRequests().cores(cores).memory(executors.memory());
            TaskResourceRequests task = new TaskResourceRequests().cpus(1);
            if (executors.gpu()) {
                String ofWorkers = "spark.executor.resource.gpu.";
                executor.resource(
                                "gpu",
                                1,
                                spark.get(ofWorkers + "discoveryScript", ""),
                                spark.get(ofWorkers + "vendor", ""))
                        .memoryOverhead(executors.memory());
                task.resource("gpu", 1.0 / cores);
            }
            return new ResourceProfileBuilder().require(executor).require(task).build();
        });
    }
}
