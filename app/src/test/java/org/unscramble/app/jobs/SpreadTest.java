package org.unscramble.app.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.app.Run;
import org.unscramble.app.config.Jobs;
import org.unscramble.learning.evaluation.ResultsFormat;
import org.unscramble.search.Result;

class SpreadTest {
    @TempDir
    Path folder;

    @Test
    void aSpreadSearchIsShorterAndDependsOnItsTasksAndNotOnTheCores() throws IOException {
        Files.writeString(
                folder.resolve("cubes.tsv"),
                Run.of("generate", "cube3", "--count", 4).out());
        Map<String, List<Result>> results = new HashMap<>();
        for (String options : List.of("1 1", "8 1", "8 2")) {
            String[] counts = options.split(" ", -1);
            Path out = folder.resolve(options);
            Run run = Run.of(
                    "evaluate",
                    "cube3",
                    "--tests",
                    folder.resolve("cubes.tsv"),
                    "--out",
                    out,
                    "--width",
                    1024,
                    "--spread",
                    counts[0],
                    "--master",
                    "local[" + counts[1] + "]");
            assertThat(run.out()).as(run.err()).startsWith("Solved 4 of 4");
            results.put(options, rows(out.resolve("results.csv")));
        }
        assertThat(results.get("8 2"))
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("seconds")
                .isEqualTo(results.get("8 1"));
        assertThat(results.get("8 1").stream().mapToInt(Result::length).sum())
                .isLessThan(results.get("1 1").stream().mapToInt(Result::length).sum());
        assertThat(Run.of(
                                "evaluate",
                                "cube3",
                                "--tests",
                                folder.resolve("cubes.tsv"),
                                "--out",
                                folder.resolve("8 1"),
                                "--width",
                                1024)
                        .err())
                .contains("spread was 8");
    }

    /** The widest pass of quick narrows to fit its nodes, and all tasks would do the same work if it were not split then. */
    @Test
    void aBeamThatNarrowsIsSplitToo() throws IOException {
        Path cubes = Files.writeString(
                folder.resolve("cubes.tsv"),
                Run.of("generate", "cube3", "--count", 4).out());
        List<Integer> totals = new ArrayList<>();
        for (int spread : List.of(1, 6)) {
            Path out = folder.resolve("spread" + spread);
            Run run = Run.of(
                    "evaluate",
                    "cube3",
                    "--metric",
                    "half",
                    "--effort",
                    "quick",
                    "--tests",
                    cubes,
                    "--out",
                    out,
                    "--spread",
                    spread);
            assertThat(run.out()).as(run.err()).startsWith("Solved 4 of 4");
            totals.add(rows(out.resolve("results.csv")).stream()
                    .mapToInt(Result::length)
                    .sum());
        }
        assertThat(totals.get(1)).isLessThan(totals.get(0));
    }

    private static List<Result> rows(Path file) {
        List<Result> rows = new ArrayList<>();
        ResultsFormat.read(Jobs.at(file), rows::add);
        return rows;
    }
}
