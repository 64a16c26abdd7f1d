package org.unscramble.jobs.sql;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.input.TestCase;
import org.unscramble.learning.storage.Storage;
import org.unscramble.search.model.Model;

/**
 * Spark functions that solve a column of text with one model. Each gives a struct of {@code status}, {@code length},
 * {@code nodes}, {@code seconds}, {@code moves}, {@code message} and {@code lower_bound}. A wrong state is a status, and a null
 * gives a null. They need a classic session, with a {@code SparkContext}: Spark Connect is not supported.
 */
public final class SolveFunctions {
    private final SparkSession spark;
    private final Broadcast<byte[]> model;
    private final String effort;

    private SolveFunctions(SparkSession spark, Broadcast<byte[]> model, String effort) {
        this.spark = spark;
        this.model = model;
        this.effort = effort;
    }

    /**
     * Reads a model on the driver, and sends it to the executors.
     *
     * @param model a path on the driver's machine, or a URI
     * @param effort quick, normal or best
     * @throws InvalidInputException if the model cannot be read, there is no such effort, or the session is Spark Connect's
     */
    public static SolveFunctions load(SparkSession spark, String model, String effort) {
        if (!Model.EFFORTS.contains(effort)) {
            throw InvalidInputException.unknown("effort", effort, Model.EFFORTS);
        }
        if (spark.getClass().getName().contains(".connect.")) {
            throw new InvalidInputException(
                    "Spark Connect is not supported, since a model is sent as a broadcast; use a classic session");
        }
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        // As Spark's own readers have it: the context's Hadoop configuration, and the session's settings over that.
        Map<String, String> hadoop = new HashMap<>();
        spark.sessionState()
                .newHadoopConf()
                .forEach(entry -> hadoop.put("spark.hadoop." + entry.getKey(), entry.getValue()));
        Storage storage = new Storage(hadoop);
        // As bytes, which any serialiser of the caller's can carry.
        byte[] bytes = storage.at(model).read(in -> {
            ByteArrayOutputStream checked = new ByteArrayOutputStream();
            Model.read(in).toFile().write(checked);
            return checked.toByteArray();
        });
        return new SolveFunctions(spark, context.broadcast(bytes), effort);
    }

    /** Solves states, in any form that the command line takes. */
    public UserDefinedFunction ofStates() {
        return function(TestCase.Kind.STATE);
    }

    /** Solves what each row's moves make of the solved puzzle. */
    public UserDefinedFunction ofScrambles() {
        return function(TestCase.Kind.SCRAMBLE);
    }

    /** Gives SQL, and so PySpark, the function {@code name} for states and {@code name_scramble} for scrambles. */
    public void register(String name) {
        spark.udf().register(name, ofStates());
        spark.udf().register(name + "_scramble", ofScrambles());
    }

    private UserDefinedFunction function(TestCase.Kind kind) {
        return functions.udf(new SolveRow(model, effort, kind), SolveRow.TYPE);
    }
}
