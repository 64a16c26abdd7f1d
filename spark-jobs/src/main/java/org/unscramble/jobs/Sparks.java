package org.unscramble.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.unscramble.env.InvalidInputException;

/** Starts Spark. The user's properties win over spark-submit's, which win over the defaults here. */
public final class Sparks {
    private static final String MASTER = "spark.master";
    private static final String ALL_CORES = "local[*]";

    /** Local tasks share one heap, so on many cores each search would get too little of it. */
    private static final long HEAP_PER_CORE = 512L << 20;

    private static final String REGISTRATORS = "spark.kryo.registrator";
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

    private static final Map<String, String> LOCAL_DEFAULTS = Map.of(
            "spark.ui.enabled", "false",
            "spark.driver.host", "127.0.0.1",
            "spark.driver.bindAddress", "127.0.0.1",
            "spark.broadcast.checksum", "false");

    private Sparks() {}

    public static void checkMaster(Map<String, String> properties) {
        String master = properties.get(MASTER);
        if (master != null && !MASTERS.matcher(master).matches()) {
            throw new InvalidInputException("the master " + InvalidInputException.quote(master)
                    + " is none of local[N], spark://HOST:PORT, yarn and k8s://URL");
        }
    }

    /** {@code registrators} are the Kryo registrators that the job needs besides ours. */
    public static JavaSparkContext start(String name, Map<String, String> properties, List<String> registrators) {
        checkMaster(properties);
        SparkConf conf = new SparkConf().setAppName("unscramble " + name);
        properties.forEach(conf::set);
        if (conf.get(MASTER, ALL_CORES).equals(ALL_CORES)) {
            Runtime runtime = Runtime.getRuntime();
            long cores = Math.min(runtime.availableProcessors(), Math.max(2, runtime.maxMemory() / HEAP_PER_CORE));
            conf.setMaster("local[" + cores + "]");
        }
        DEFAULTS.forEach(conf::setIfMissing);
        if (conf.get(MASTER).matches("local(\\[.*)?")) {
            LOCAL_DEFAULTS.forEach(conf::setIfMissing);
        }
        List<String> all = new ArrayList<>(registrators);
        all.add(RecordRegistrator.class.getName());
        all.add(conf.get(REGISTRATORS, ""));
        conf.set(REGISTRATORS, String.join(",", all));
        try {
            return new JavaSparkContext(conf);
        } catch (Exception e) {
            // What can fail here is the user's to change: a property's value, or a master that does not answer.
            throw new InvalidInputException("Spark did not start on " + conf.get(MASTER) + ": " + e.getMessage(), e);
        }
    }
}
