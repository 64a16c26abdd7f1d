package org.unscramble.jobs.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.Partitioner;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.PairFlatMapFunction;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.input.TestCase;
import org.unscramble.jobs.Driver;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.learning.storage.Location;
import org.unscramble.learning.storage.Part;
import org.unscramble.learning.storage.Parts;
import org.unscramble.learning.storage.Storage;
import org.unscramble.learning.storage.TestSet;
import scala.Tuple2;

/**
 * Lets the executors read a test set, one task for each part. They keep its cases in batches, of which the driver holds
 * one at a time. A first job counts the parts' cases, since a case's position is its id and decides its batch.
 */
public final class ExecutorReader implements TestSet.Reader {
    private static final int MOST_WARNINGS_OF_A_PART = 1000;

    private final Driver driver;
    private final PuzzleSpec puzzle;
    private @Nullable JavaRDD<TestCase> batches;

    /** A failure is returned, since Spark would try the task again and wrap the message. */
    private record Counted(long cases, String layout, ArrayList<String> warnings, String failure)
            implements Serializable {}

    /** What a task needs to open a part. {@code column} is empty if the user has named none. */
    private record Source(String path, String name, PuzzleSpec puzzle, String column) implements Serializable {
        Part open(long firstId, Consumer<String> notes) {
            Location file = new Storage(
                            Stream.of(SparkEnv.get().conf().getAll()).collect(Collectors.toMap(Tuple2::_1, Tuple2::_2)))
                    .at(path);
            return Part.open(
                    file, name, puzzle.puzzle(), Optional.of(column).filter(text -> !text.isEmpty()), firstId, notes);
        }
    }

    private record Span(Source source, long first, long cases) implements Serializable {}

    public ExecutorReader(Driver driver, PuzzleSpec puzzle) {
        this.driver = driver;
        this.puzzle = puzzle;
    }

    /** A path without a scheme is on the driver's machine, and one text file cannot be shared out. */
    public static boolean suits(Location tests) {
        return tests.isUri()
                && (Parts.of(tests).size() > 1 || Part.isParquet(Parts.of(tests).get(0)));
    }

    @Override
    public long read(TestSet tests, Consumer<TestCase> action) {
        JavaSparkContext spark = driver.spark(Map.of());
        batches = batches == null ? inBatches(spark, count(spark, tests)) : batches;
        long count = 0;
        for (Iterator<TestCase> cases = batches.toLocalIterator(); cases.hasNext(); count++) {
            action.accept(cases.next());
        }
        return count;
    }

    private List<Span> count(JavaSparkContext spark, TestSet tests) {
        List<Location> parts = Parts.of(tests.file());
        spark.setJobDescription("Reading " + parts.size() + " parts of the test set");
        List<Source> sources = parts.stream()
                .map(part -> new Source(
                        part.toString(),
                        Parts.nameWithin(tests.file(), part),
                        puzzle,
                        tests.column().orElse("")))
                .collect(Collectors.toList());
        List<Counted> counts = spark.parallelize(sources, parts.size())
                .map(new Count(tests.limit()))
                .collect();
        List<Span> spans = new ArrayList<>();
        long total = 0;
        String layout = "";
        for (int index = 0; index < parts.size() && total < tests.limit(); index++) {
            Counted counted = counts.get(index);
            counted.warnings().forEach(tests.notes());
            if (!counted.failure().isEmpty()) {
                throw new InvalidInputException(counted.failure());
            }
            if (counted.cases() > 0) {
                layout = tests.noteLayout(parts.get(index), counted.layout(), layout);
                spans.add(new Span(sources.get(index), total, Math.min(counted.cases(), tests.limit() - total)));
                total += spans.get(spans.size() - 1).cases();
            }
        }
        return spans;
    }

    private JavaRDD<TestCase> inBatches(JavaSparkContext spark, List<Span> spans) {
        return spark.parallelize(spans, Math.max(1, spans.size()))
                .flatMapToPair(new Numbered())
                .repartitionAndSortWithinPartitions(
                        new ByBatch(spans.stream().mapToLong(Span::cases).sum()))
                .values();
    }

    private record Count(long limit) implements org.apache.spark.api.java.function.Function<Source, Counted> {
        @Override
        public Counted call(Source source) {
            ArrayList<String> warnings = new ArrayList<>();
            Consumer<String> notes = warning -> {
                if (warnings.size() <= MOST_WARNINGS_OF_A_PART) {
                    warnings.add(
                            warnings.size() < MOST_WARNINGS_OF_A_PART
                                    ? warning
                                    : "warning: " + source.path + ": and more such lines");
                }
            };
            try (Part part = source.open(0, notes)) {
                long cases = 0;
                for (; cases < limit && part.hasNext(); cases++) {
                    part.next();
                }
                return new Counted(cases, part.layout(), warnings, "");
            } catch (InvalidInputException e) {
                return new Counted(0, "", warnings, String.valueOf(e.getMessage()));
            }
        }
    }

    private record Numbered() implements PairFlatMapFunction<Span, Long, TestCase> {
        @Override
        public Iterator<Tuple2<Long, TestCase>> call(Span span) {
            Part part = span.source.open(span.first(), note -> {});
            TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> part.close());
            return LongStream.range(span.first(), span.first() + span.cases())
                    .mapToObj(position -> {
                        if (!part.hasNext()) {
                            throw new InvalidInputException(span.source.path + " changed while it was being read");
                        }
                        return new Tuple2<>(position, part.next());
                    })
                    .iterator();
        }
    }

    private static final class ByBatch extends Partitioner {
        private final long cases;

        ByBatch(long cases) {
            this.cases = cases;
        }

        @Override
        public int numPartitions() {
            return Math.toIntExact((cases - 1) / Survey.BATCH + 1);
        }

        @Override
        public int getPartition(Object position) {
            return (int) ((Long) position / Survey.BATCH);
        }
    }
}
