package org.unscramble.app.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unscramble.app.config.Jobs;
import org.unscramble.app.config.Jobs.Watcher;
import org.unscramble.app.options.SparkJobs;
import org.unscramble.app.report.Report;
import org.unscramble.env.InvalidInputException;
import org.unscramble.env.PuzzleSpec;
import org.unscramble.env.Puzzles;
import org.unscramble.env.input.TestCase;
import org.unscramble.jobs.Driver;
import org.unscramble.jobs.evaluate.EvaluateJob;
import org.unscramble.learning.config.Solvers;
import org.unscramble.learning.evaluation.Partition;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.learning.evaluation.Survey;
import org.unscramble.learning.storage.ModelSource;
import org.unscramble.learning.storage.TestSet;
import org.unscramble.search.Result;
import org.unscramble.search.Status;

class EvaluateJobTest {
    private static final String TESTS = """
            id\tstate\toptimal
            =1+1\t1 2 3 4 5 6 7 0 8\t1
            <b>x</b>\t1 2 3\t
            "a, ""b"" "\t2 1 3 4 5 6 7 8 0\t
            far\t8 6 7 2 5 4 3 0 1\t31
            goal\t1 2 3 4 5 6 7 8 0\t0
            understated\t1 2 3 4 0 6 7 5 8\t0
            """;

    @TempDir
    Path folder;

    private EvaluateJob.Evaluation evaluate(Watcher watcher, String... changes) throws IOException {
        var puzzle = Puzzles.named("puzzle8");
        var model = ModelSource.read(Jobs.at(Path.of("../models/puzzle8.safetensors")), PuzzleSpec.ofRules(puzzle));
        var tests =
                new TestSet(Jobs.at(Files.writeString(folder.resolve("tests.tsv"), TESTS)), puzzle, 100, note -> {});
        var settings = Jobs.tiny(changes).assignment("search.max-nodes=30").build();
        var out = Jobs.at(folder.resolve("out"));
        try (var driver = new Driver("test", settings.sparkProperties(), out, watcher)) {
            return SparkJobs.evaluation(settings, out, watcher)
                    .run(driver, new Solvers(settings).of(model, new Watcher()), Survey.of(tests));
        }
    }

    private static List<Result> rows(Path file) {
        List<Result> rows = new ArrayList<>();
        ResultsFormat.read(Jobs.at(file), rows::add);
        return rows;
    }

    private void assertEveryRowOnceInOrder() {
        List<Result> rows = rows(folder.resolve("out/results.csv"));
        assertThat(rows)
                .extracting(Result::id)
                .containsExactly("=1+1", "<b>x</b>", "a, \"b\"", "far", "goal", "understated");
        assertThat(rows)
                .extracting(Result::status)
                .containsExactly(
                        Status.SOLVED, Status.INVALID, Status.UNSOLVABLE, Status.GAVE_UP, Status.SOLVED, Status.SOLVED);
        assertThat(rows).extracting(Result::moves).containsExactly("R", "", "", "", "", "D R");
    }

    @Test
    void writesEveryRowTheTotalsAndAReportInWhichIdsStayText() throws IOException {
        evaluate(new Watcher(), "evaluate.partitions=4");
        Report.write(Jobs.at(folder.resolve("out")), note -> {});
        assertEveryRowOnceInOrder();
        assertThat(folder.resolve("out/results.csv"))
                .content()
                .startsWith("id,status,length,optimal,nodes,seconds,moves,message,lower_bound\n'=1+1,solved,1,1,");
        var summary =
                new ObjectMapper().readTree(folder.resolve("out/summary.json").toFile());
        Map.of(
                        "cases",
                        6.0,
                        "solved",
                        3.0,
                        "gave_up",
                        1.0,
                        "mean_length",
                        1.0,
                        "mean_excess",
                        0.6667,
                        "share_optimal",
                        0.6667)
                .forEach((key, value) ->
                        assertThat(summary.get(key).asDouble()).as(key).isEqualTo(value));
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("3 of 6", "&lt;b&gt;x", "wrong parity")
                .doesNotContain("<b>x", "src=", "href=\"http");
    }

    @Test
    void anInterruptedEvaluationSolvesOnlyWhatIsMissingAndOnlyWithTheSameSettings() throws IOException {
        assertThatThrownBy(() -> evaluate(new Watcher(5))).isInstanceOf(Watcher.Crash.class);
        assertThat(folder.resolve("out/results.csv")).doesNotExist();
        assertThatThrownBy(() -> evaluate(new Watcher(), "search.weight=0.25"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("is now 0.25");
        assertThatThrownBy(() -> evaluate(new Watcher(), "search.endgame=off"))
                .hasMessageContaining("endgame was 15, and is now 0");
        Watcher watcher = new Watcher();
        evaluate(watcher);
        assertThat(watcher.notes).contains("Resuming: 4 of 6 partitions are finished");
        assertThat(watcher.updates).isEqualTo(1 + 2);
        assertEveryRowOnceInOrder();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "far,gave-up,,31,30",
                "other,invalid,,,0,0.0,,\n",
                "far,solved,31,31,30,0.0,,\n# checksum 1\n"
            })
    void aDamagedPartitionIsSolvedAgain(String content) throws IOException {
        assertThatThrownBy(() -> evaluate(new Watcher(6))).isInstanceOf(Watcher.Crash.class);
        Files.writeString(folder.resolve("out/evaluation/part-000003.csv"), content);
        Watcher watcher = new Watcher();
        evaluate(watcher);
        assertThat(watcher.notes).anyMatch(note -> note.contains("part-000003.csv is damaged"));
        assertEveryRowOnceInOrder();
    }

    @Test
    void aTestSetThatChangesAfterItWasSurveyedGivesNoResults() throws IOException {
        var puzzle = Puzzles.named("puzzle8");
        Path file = Files.writeString(folder.resolve("tests"), "123456708\n");
        var survey = Survey.of(new TestSet(Jobs.at(file), puzzle, 100, note -> {}));
        for (String other : List.of("123456078\n", "123456708\n123456078\n")) {
            Files.writeString(file, other);
            assertThatThrownBy(() -> survey.forEachBatch(batch -> {
                        throw new AssertionError("solved " + batch);
                    }))
                    .hasMessageContaining("changed while it was being evaluated");
        }
    }

    @Test
    void version1ResultsAreRead() {
        assertThat(rows(Path.of("src/test/resources/format-1/results.csv")))
                .extracting(Result::id, Result::status, Result::length, Result::moves)
                .containsExactly(tuple("=a", Status.SOLVED, 2, "D R"), tuple("b", Status.UNSOLVABLE, null, ""));
    }

    @Test
    void version2ResultsAreRead() {
        assertThat(rows(Path.of("src/test/resources/format-2/results.csv")))
                .map(Result::lowerBound)
                .containsExactly(2, 21, null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dl4j", "int8"})
    void otherBackEndsGuideTheSameSearches(String inference) throws IOException {
        Watcher watcher = new Watcher();
        evaluate(watcher, "inference=" + inference);
        assertThat(watcher.notes.toString().contains("16-bit")).isEqualTo(inference.equals("int8"));
        assertEveryRowOnceInOrder();
    }

    @Test
    void neighboursGoToDifferentPartitionsAndComeBackInOrderAlsoWithLineBreaksInTheirIds() {
        var cases = IntStream.range(0, 7)
                .mapToObj(i -> new TestCase("a\"\n" + i, i, TestCase.Kind.STATE, "", null))
                .toList();
        var dealt = Partition.deal(cases, 3, 10);
        assertThat(dealt.get(1).index()).isEqualTo(11);
        assertThat(dealt.get(1).cases()).containsExactly(cases.get(1), cases.get(4));
        Function<TestCase, Result> row = test -> new Result(test.id(), Status.INVALID, null, null, 0, 0, "", "");
        var hands = dealt.stream()
                .map(partition -> ResultsFormat.parse(Stream.of(partition.cases())
                                .map(row)
                                .map(ResultsFormat::row)
                                .collect(Collectors.joining()))
                        .orElseThrow())
                .toList();
        assertThat(Partition.collect(hands)).isEqualTo(cases.stream().map(row).toList());
    }
}
