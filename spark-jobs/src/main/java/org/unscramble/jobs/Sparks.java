package org.unscramble.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.unscramble.env.InvalidInputException;

/** Starts Spark. The user's properties win over spark-submit's, which win over the defaults here. */
public final class Sparks {
    private static final String MASTER = "spark.master";
    private static final String ALL_CORES = "local[*]";

    /** Local tasks share one heap, so on many cores each search would get too little of it. */
    private static final long HEAP_PER_CORE = 512L << 20;

    public static final String REGISTRATORS = "spark.kryo.registrator";
    private static final String EXECUTOR_OPTIONS = "spark.executor.defaultJavaOptions";
    private static final Pattern ON_THIS_MACHINE =
            Pattern.compile("local(\\[.*)?|spark://(127\\.0\\.0\\.1|localhost):\\d+");
    private static final Pattern CLUSTER_LOST = Pattern.compile(
            "ExecutorLostFailure|Master removed our application|masters are unresponsive|SparkContext (was|has been) shut ?down|stopped SparkContext");
    private static final Pattern MASTERS = Pattern.compile(
            "local(\\[(\\*|[1-9]\\d{0,3})(,\\s*\\d+)?])?|local-cluster\\[.+]|spark://[^:/]+:\\d+(,[^:/]+:\\d+)*|yarn|k8s://.+");

    private static final Map<String, String> DEFAULTS = Map.of(
            "spark.serializer", "org.apache.spark.serializer.KryoSerializer",
            "spark.kryoserializer.buffer.max", "2047m",
            "spark.ui.showConsoleProgress", "false",
            // Weights do not compress, and each round sends them out and back.
            "spark.broadcast.compress", "false",
            "spark.rpc.message.maxSize", "512",
            "spark.task.maxDirectResultSize", "256m",
            "spark.driver.maxResultSize", "0");

    /** Each round is a job, and what Spark keeps of one is freed only after a collection. */
    private static final Map<String, String> MANY_ROUNDS = Map.of(
            "spark.ui.retainedJobs",
            "100",
            "spark.ui.retainedStages",
            "100",
            "spark.cleaner.periodicGC.interval",
            "2min",
            // Spark otherwise counts failures over a whole run, and a few lost executors a day would end a long one.
            "spark.executor.failuresValidityInterval",
            "10min");

    private static final Map<String, String> LOOPBACK = Map.of(
            "spark.driver.host",
            "127.0.0.1",
            "spark.driver.bindAddress",
            "127.0.0.1",
            "spark.broadcast.checksum",
            "false");

    private Sparks() {}

    public static void checkMaster(Map<String, String> properties) {
        String master = properties.get(MASTER);
        if (master != null && !MASTERS.matcher(master).matches()) {
            throw new InvalidInputException("the master " + InvalidInputException.quote(master)
                    + " is none of local[N], spark://HOST:PORT, yarn and k8s://URL");
        }
    }

    /** What Spark says, if a failure is the loss of its executors or its master rather than a fault of the job's. */
    public static Optional<String> lossOfCluster(Throwable rootCause) {
        return String.valueOf(rootCause.getMessage())
                .lines()
                .findFirst()
                .filter(line -> CLUSTER_LOST.matcher(line).find());
    }

    /** A property as the job will see it, before Spark has started. */
    public static Optional<String> property(Map<String, String> properties, String key) {
        return Optional.ofNullable(properties.getOrDefault(key, System.getProperty(key)));
    }

    public static boolean isLocal(Map<String, String> properties) {
        return property(properties, MASTER).orElse(ALL_CORES).matches("local(\\[.*)?");
    }

    /** Kryo registrators among the {@code jobDefaults} are added to the user's. */
    public static JavaSparkContext start(String name, Map<String, String> properties, Map<String, String> jobDefaults) {
        checkMaster(properties);
        SparkConf conf = new SparkConf();
        if (conf.get("spark.app.name", "org.unscramble").startsWith("org.unscramble")) {
            conf.setAppName("unscramble " + name);
        }
        properties.forEach(conf::set);
        if (conf.get(MASTER, ALL_CORES).equals(ALL_CORES)) {
            Runtime runtime = Runtime.getRuntime();
            long cores = Math.min(runtime.availableProcessors(), Math.max(2, runtime.maxMemory() / HEAP_PER_CORE));
            conf.setMaster("local[" + cores + "]");
        }
        conf.set(
                REGISTRATORS,
                String.join(
                        ",",
                        jobDefaults.getOrDefault(REGISTRATORS, ""),
                        RecordRegistrator.class.getName(),
                        conf.get(REGISTRATORS, "")));
        jobDefaults.forEach(conf::setIfMissing);
        if (conf.get(MASTER).startsWith("local") && Runtime.getRuntime().maxMemory() < HEAP_PER_CORE) {
            // Spark would refuse a heap below 450 MB, for the sake of a reserve that only this key can lower.
            conf.setIfMissing("spark.testing.reservedMemory", "0");
        }
        DEFAULTS.forEach(conf::setIfMissing);
        MANY_ROUNDS.forEach(conf::setIfMissing);
        if (ON_THIS_MACHINE.matcher(conf.get(MASTER)).matches()) {
            LOOPBACK.forEach(conf::setIfMissing);
            // The UI would listen on every interface, unless this variable names one.
            boolean isOnLoopback = "127.0.0.1".equals(System.getenv("SPARK_LOCAL_IP"));
            conf.setIfMissing(
                    "spark.ui.enabled",
                    String.valueOf(isOnLoopback && conf.get(MASTER).startsWith("spark:")));
        }
        conf.set(
                EXECUTOR_OPTIONS,
                executorOptions(conf.get(EXECUTOR_OPTIONS, ""), conf.get("spark.executor.extraJavaOptions", "")));
        try {
            return new JavaSparkContext(conf);
        } catch (Exception e) {
            // What can fail here is the user's to change: a property's value, or a master that does not answer.
            throw new InvalidInputException("Spark did not start on " + conf.get(MASTER) + ": " + e.getMessage(), e);
        }
    }

    /** So that executors have the vector kernels however the job was submitted. A JVM takes only one collector. */
    private static String executorOptions(String defaults, String extra) {
        try (InputStream in =
                Objects.requireNonNull(Sparks.class.getResourceAsStream("/org/unscramble/conf/jvm.options"))) {
            String ours = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("-"))
                    .collect(Collectors.joining(" "));
            return ours
                    + ((defaults + extra).matches("(?s).*\\+Use\\w+GC\\b.*") ? " " : " -XX:+UseParallelGC ")
                    + defaults;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
