package org.unscramble.jobs.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.env.InvalidInputException;

class SolveFunctionsTest {
    private static final String MODEL = "../models/puzzle8.safetensors";

    /** A scheme that only the session's own settings know. */
    public static final class OfModels extends org.apache.hadoop.fs.RawLocalFileSystem {
        @Override
        public java.net.URI getUri() {
            return java.net.URI.create("models://host");
        }
    }

    @Test
    void javaAndSqlSolveAColumn(@TempDir Path folder) {
        try (var spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.warehouse.dir", folder.toString())
                .getOrCreate()) {
            var solver = SolveFunctions.load(spark, MODEL, "quick");
            var boards = spark.sql(
                    "select * from values ('1 2 3 4 5 6 0 7 8'), ('2 1 3 4 5 6 7 8 0'), ('1 2'), (null) as boards(state)");
            var rows = boards.select(
                            solver.ofStates().apply(functions.col("state")).as("result"))
                    .select("result.status", "result.length");
            assertThat(rows.collectAsList())
                    .map(Row::toString)
                    .containsExactly("[solved,2]", "[unsolvable,null]", "[invalid,null]", "[null,null]");

            solver.register("solve");
            assertThat(spark.sql("select solve_scramble('U L U').length, solve(array(1, 2)).message")
                            .first()
                            .toString())
                    .startsWith("[3,the column is not text");
            spark.range(4)
                    .selectExpr("id", "repeat('U L D R ', int(id)) as moves")
                    .createOrReplaceTempView("walks");
            assertThat(spark.sql("select avg(solve_scramble(moves).lower_bound) from walks")
                            .first()
                            .getDouble(0))
                    .isEqualTo((0 + 4 + 4 + 0) / 4.0);
            assertThat(spark.sql("select * from (select id, solve_scramble(moves) from walks) where id = 1")
                            .queryExecution()
                            .optimizedPlan()
                            .toString())
                    .matches("(?s)Project.*Filter.*");

            spark.conf().set("fs.models.impl", OfModels.class.getName());
            SolveFunctions.load(
                    spark, "models://host" + Path.of(MODEL).toAbsolutePath().normalize(), "quick");

            assertThatThrownBy(() -> SolveFunctions.load(spark, MODEL, "fast")).hasMessageContaining("quick");
            assertThatThrownBy(() -> SolveFunctions.load(spark, "pom.xml", "quick"))
                    .isInstanceOf(InvalidInputException.class);
        }
    }
}
