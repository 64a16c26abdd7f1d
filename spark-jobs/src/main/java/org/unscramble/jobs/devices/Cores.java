package org.unscramble.jobs.devices;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.unscramble.network.cpu.ThreadTeam;

/** Shares out the executors' cores among the tasks of a job, whose threads use them. */
public final class Cores {
    private static final Pattern LOCAL_CLUSTER = Pattern.compile("local-cluster\\[\\s*(\\d+).*");

    /** A standalone cluster has given all its executors once none has come for so long. */
    private static final Duration QUIET = Duration.ofSeconds(3);

    private Cores() {}

    /** Spark deals tasks out to the executors in turn, so each has its executor to itself if there are enough. */
    public static int forEachOf(int tasks, JavaSparkContext spark) {
        int executors = spark.isLocal() ? 1 : registered(spark);
        int share = spark.defaultParallelism() / Math.max(tasks, executors);
        int most = spark.isLocal() ? share : spark.getConf().getInt("spark.executor.cores", share);
        return Math.max(spark.getConf().getInt("spark.task.cpus", 1), Math.min(share, most));
    }

    /** In a task. */
    public static ThreadTeam team(int threads) {
        return new ThreadTeam(Math.min(threads, Runtime.getRuntime().availableProcessors()));
    }

    /** Those that the job has asked for. If it names no number, this waits for those that the cluster gives. */
    public static int executors(JavaSparkContext spark, Runnable checkNotStopped) {
        SparkConf conf = spark.getConf();
        Matcher local = LOCAL_CLUSTER.matcher(spark.master());
        if (local.matches()) {
            return Integer.parseInt(local.group(1));
        } else if (conf.contains("spark.executor.instances")) {
            return Math.max(1, conf.getInt("spark.executor.instances", 1));
        } else if (conf.contains("spark.cores.max") && conf.contains("spark.executor.cores")) {
            return Math.max(1, conf.getInt("spark.cores.max", 1) / conf.getInt("spark.executor.cores", 1));
        }
        // With dynamic allocation, only a task brings the first one.
        spark.parallelize(List.of(0), 1).count();
        int seen = 0;
        while (registered(spark) > seen) {
            seen = registered(spark);
            LockSupport.parkNanos(QUIET.toNanos());
            checkNotStopped.run();
        }
        return Math.max(1, seen);
    }

    private static int registered(JavaSparkContext spark) {
        return spark.sc().getExecutorIds().size();
    }
}
