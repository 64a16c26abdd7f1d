package org.unscramble.jobs.sql;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.apache.spark.SparkEnv;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.input.TestCase;
import org.unscramble.jobs.devices.SharedHeuristic;
import org.unscramble.search.Advice;
import org.unscramble.search.Heuristic;
import org.unscramble.search.Result;
import org.unscramble.search.model.Model;
import org.unscramble.search.solver.SearchRequest;
import org.unscramble.search.solver.Solver;
import org.unscramble.search.solver.SolverFactory;

/** Solves one row on one core. Each task has a copy of this, and each executor prepares the network once. */
final class SolveRow implements UDF1<Object, Row> {
    static final StructType TYPE = new StructType()
            .add("status", DataTypes.StringType)
            .add("length", DataTypes.IntegerType)
            .add("nodes", DataTypes.LongType)
            .add("seconds", DataTypes.DoubleType)
            .add("moves", DataTypes.StringType)
            .add("message", DataTypes.StringType)
            .add("lower_bound", DataTypes.IntegerType);

    private static final int ROWS_KEPT = 16;

    private static final Advice ADVICE = remedy -> switch (remedy) {
        case MORE_NODES, WIDER_BEAM -> "try a higher effort";
        case MORE_MEMORY -> "raise spark.executor.memory";
        default -> "";
    };

    /** By the broadcast's bytes, which an executor keeps as one array for as long as they are used. */
    private static final Map<byte[], Prepared> PREPARED = new WeakHashMap<>();

    private record Prepared(SolverFactory factory, Supplier<Heuristic> heuristics) {}

    private final Broadcast<byte[]> model;
    private final String effort;
    private final TestCase.Kind kind;
    private transient @Nullable Solver solver;

    /** Spark calls a function again for each filter on its result, and for each field that is taken from it. */
    private transient @Nullable Map<Object, Row> recent;

    SolveRow(Broadcast<byte[]> model, String effort, TestCase.Kind kind) {
        this.model = model;
        this.effort = effort;
        this.kind = kind;
    }

    @Override
    public synchronized @Nullable Row call(@Nullable Object cell) {
        if (cell == null) {
            return null;
        }
        recent = recent == null ? new LinkedHashMap<>() : recent;
        if (recent.size() == ROWS_KEPT && !recent.containsKey(cell)) {
            recent.remove(recent.keySet().iterator().next());
        }
        return recent.computeIfAbsent(cell, this::solve);
    }

    private Row solve(Object cell) {
        solver = solver == null ? solver(prepared(model.value(), effort)) : solver;
        Result result = solver.solve(
                cell instanceof String text
                        ? new TestCase("", 0, kind, text, null)
                        : TestCase.unreadable("", 0, "the column is not text; join a list with concat_ws(' ', ...)"));
        return RowFactory.create(
                result.status().label(),
                result.length(),
                result.nodes(),
                result.seconds(),
                result.moves(),
                result.message(),
                result.lowerBound());
    }

    private static Solver solver(Prepared prepared) {
        SolverFactory factory = prepared.factory();
        int tasksAtOnce = SparkEnv.get()
                .conf()
                .getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors());
        return new Solver(
                factory.puzzle(),
                () -> factory.assembly().create(factory.puzzle(), factory.tables(), prepared.heuristics(), 1),
                factory.assembly().budget(tasksAtOnce),
                ADVICE,
                factory.fallbacks());
    }

    private static synchronized Prepared prepared(byte[] bytes, String effort) {
        return PREPARED.computeIfAbsent(bytes, unused -> {
            try {
                SolverFactory factory = SolverFactory.ofModel(
                                Model.read(new ByteArrayInputStream(bytes)),
                                SearchRequest.USUAL.atEffort(effort),
                                ADVICE,
                                SharedHeuristic.TABLES)
                        .onCpu();
                return new Prepared(factory, factory.heuristics());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
