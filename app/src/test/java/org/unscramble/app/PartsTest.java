package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unscramble.app.config.Jobs;
import org.unscramble.learning.evaluation.ResultsFormat;

/** Test sets as Spark writes them. */
class PartsTest {
    private static final String EASY = "1 2 3 4 5 6 7 0 8";

    @TempDir
    Path folder;

    private Path textParts() throws IOException {
        Path parts = Files.createDirectories(folder.resolve("parts/day=1")).getParent();
        Files.writeString(parts.resolve("day=1/part-00000.csv"), "state\n" + EASY + "\n1 2 3 4 5 6 0 7 8\n");
        Files.writeString(parts.resolve("part-00001.csv"), "");
        Files.writeString(parts.resolve("part-00002.csv"), "state\n1 2 3 4 5 6 7 8 0\n");
        Files.writeString(parts.resolve("_SUCCESS"), "done");
        Files.writeString(parts.resolve(".part-00002.csv.crc"), "crc");
        return parts;
    }

    private Path parquet(String name) throws IOException {
        var schema = MessageTypeParser.parseMessageType("""
                message m { optional int64 ID; optional binary other (STRING); optional double optimal; optional binary scramble (STRING);
                  optional group state (LIST) { repeated group list { optional int32 element; } } }""");
        Path file = folder.resolve(name);
        try (var writer = ExampleParquetWriter.builder(new org.apache.hadoop.fs.Path(file.toUri()))
                .withType(schema)
                .withCompressionCodec(CompressionCodecName.SNAPPY)
                .build()) {
            var board = new SimpleGroup(schema)
                    .append("ID", 70L)
                    .append("other", "x")
                    .append("optimal", 1.0);
            var tiles = board.addGroup("state");
            Stream.of(EASY.split(" ", -1))
                    .forEach(tile -> tiles.addGroup("list").append("element", Integer.parseInt(tile)));
            writer.write(board);
            writer.write(new SimpleGroup(schema).append("scramble", "U L"));
            writer.write(new SimpleGroup(schema).append("ID", 72L));
        }
        return file;
    }

    private Run evaluate(Object tests, String out, Object... more) {
        return Run.of(Stream.concat(
                        Stream.of("evaluate", "puzzle8", "--tests", tests, "--out", folder.resolve(out)),
                        Stream.of(more))
                .toArray());
    }

    private List<String> rows(String out) {
        List<String> rows = new ArrayList<>();
        ResultsFormat.read(
                Jobs.at(folder.resolve(out + "/results.csv")), row -> rows.add(row.id() + " " + row.length()));
        return rows;
    }

    @Test
    void theDriverAndTheExecutorsReadAFolderAlike() throws IOException {
        Path parts = textParts();
        assertThat(evaluate(parts, "driver").code()).isZero();
        assertThat(evaluate("file:" + parts, "executors").err()).contains("Reading file:");
        assertThat(rows("driver")).containsExactly("0 1", "1 2", "2 0").isEqualTo(rows("executors"));
        assertThat(evaluate(parts, "executors").err()).contains("already complete");
        assertThat(evaluate("file:" + parts, "two", "--limit", 2).out()).startsWith("Solved 2 of 2");
    }

    @Test
    void aFoldersNameIsAColumnAndEachRowNamesItsFile() throws IOException {
        Path parts = folder.resolve("parts");
        for (String part : List.of("optimal=1/id=a%2Fb", "optimal=__HIVE_DEFAULT_PARTITION__/id=c")) {
            Files.writeString(
                    Files.createDirectories(parts.resolve(part)).resolve("0.csv"),
                    "state\n" + (part.endsWith("c") ? "1 2" : EASY));
        }
        for (String tests : List.of(parts.toString(), "file:" + parts, parts + "/*/*/*.csv")) {
            Path out = Files.createTempDirectory(folder, "out");
            evaluate(tests, out.toString());
            assertThat(out.resolve("results.csv"))
                    .content()
                    .contains(
                            "a/b,solved,1,1,", "from optimal=1/id=a%2Fb/0.csv", "c,invalid,,,", "id=c/0.csv, line 2: ");
        }
    }

    /** The files were written by pyarrow. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            logical-types | {"id":"31","status":"solved","length":2,"optimal":2,
            half-optimum  | its column 'optimal' has a type that is not supported
            brotli        | its compression, brotli, is not supported
            """)
    void parquetsTypesAreReadAsTheyAreMeantOrNamed(String file, String expected) {
        Run run = Run.of("solve", "puzzle8", "--json", "--file", "src/test/resources/parquet/" + file + ".parquet");
        assertThat(run.out() + run.err()).contains(expected);
    }

    @Test
    void aParquetColumnIsChosenByItsName() throws IOException {
        Run run = Run.of("solve", "puzzle8", "--file", parquet("tests.parquet"), "--column", "Scramble");
        assertThat(run.out().lines())
                .map(row -> row.split("\t", -1)[1])
                .containsExactly("invalid", "solved", "invalid");
    }

    @Test
    void aGlobTakesWhatItMatches() throws IOException {
        Path parts = textParts();
        assertThat(Run.of("solve", "puzzle8", "--json", "--file", parts + "/*=?/part-*")
                        .out()
                        .lines())
                .hasSize(2);
        assertThat(evaluate(parts + "/*.tsv", "out").err()).contains("none matches it as a glob");
    }

    @Test
    void aFolderThatIsNoFinishedTableIsRefused() throws IOException {
        Path parts = textParts();
        assertThat(evaluate(parts, "parts/out").err()).contains("is within the test set");
        Files.createDirectory(parts.resolve("_temporary"));
        assertThat(evaluate(parts, "out").err()).contains("Spark has not finished writing it");
    }

    @Test
    void parquetGoesToParquet() throws IOException {
        Run run = evaluate("file:" + parquet("tests.parquet"), "out", "--format", "parquet");
        assertThat(rows("out")).as(run.err()).containsExactly("70 1", "1 2", "72 null");
        try (var reader = ParquetReader.builder(
                        new GroupReadSupport(),
                        new org.apache.hadoop.fs.Path(
                                folder.resolve("out/results.parquet").toUri()))
                .build()) {
            assertThat(reader.read().toString()).contains("id: 70", "status: solved", "length: 1", "optimal: 1");
            assertThat(reader.read().getInteger("length", 0)).isEqualTo(2);
            assertThat(reader.read().toString())
                    .contains("status: invalid", "no state and no scramble")
                    .doesNotContain("length");
            assertThat(reader.read()).isNull();
        }
        assertThat(evaluate(folder.resolve("out/results.parquet"), "again").err())
                .contains("no column named state or scramble");
    }

    @Test
    void damagedParquetIsNamedAndSomebodyElsesIsKept() throws IOException {
        Path theirs = parquet("results.parquet");
        byte[] bytes = Files.readAllBytes(theirs);
        assertThat(evaluate(theirs, ".", "--format", "parquet").err()).contains("results.parquet exists");
        assertThat(theirs).hasBinaryContent(bytes);
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length - 9));
        for (Object tests : List.of(cut, "file:" + cut)) {
            assertThat(evaluate(tests, "out").err())
                    .contains(cut + ": it is a Parquet file that is cut short or damaged");
        }
    }
}
