package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs in folders that hold a user's files, damaged ones, or those of the first release. */
class FoldersTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/format-1");

    /** The command that made the fixture. */
    private static final String RUN = "run puzzle8 --seed 2 --network 16/8/0 --examples 2000 --limit 4 --max-nodes 1e5 "
            + "--set run.tune=false --set checkpoint.keep=1 --out ";

    @TempDir
    Path folder;

    private Path run;

    @BeforeEach
    void copyTheFixtures() throws IOException {
        try (var files = Files.walk(VERSION_1)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(VERSION_1.relativize(file)));
            }
        }
        run = folder.resolve("run");
    }

    private Run command(String words) {
        return Run.of((Object[]) words.replace("~", folder.toString()).split(" "));
    }

    private Run runAgain() {
        return command(RUN + run);
    }

    private Run evaluate(String options) {
        return command(
                "evaluate puzzle8 --model ~/run/model.safetensors --tests ~/run/random-4.tsv --out ~/w " + options);
    }

    private static List<String> withoutSeconds(Path results) throws IOException {
        return Files.readAllLines(results).stream()
                .map(row -> row.replaceFirst(",[0-9]+\\.[0-9]+,", ","))
                .toList();
    }

    @Test
    void aFinishedFolderOfVersion1IsCompleteThoughItsStatesCameFromItsSeedOrItsIdsFromPositions() throws IOException {
        assertThat(runAgain().err()).contains("training in", "evaluation in").doesNotContain("Solving", "warning");
        assertThat(run.resolve("results.csv")).hasSameBinaryContentAs(VERSION_1.resolve("run/results.csv"));
        assertThat(command("evaluate puzzle8 --model ~/run/model.safetensors --tests ~/named.tsv --out ~/named")
                        .err())
                .contains("already complete");
    }

    @Test
    void anUnfinishedFolderOfVersion1Resumes() throws IOException {
        List<String> rows = Files.readAllLines(run.resolve("results.csv"));
        Files.writeString(run.resolve("evaluation/part-000001.csv"), rows.get(2) + "\n");
        Files.delete(run.resolve("results.csv"));
        Files.delete(run.resolve("summary.json"));
        assertThat(runAgain().err()).contains("Resuming: 1 of 4").doesNotContain("warning", "Leaving");
        assertThat(Files.readAllLines(run.resolve("results.csv"))).hasSize(5).contains(rows.get(2) + ",");
    }

    @Test
    void aKeyThatAFolderDidNotStoreMustKeepItsDefault() {
        assertThat(command(RUN + run + " --set train.centre-hidden=true").err())
                .contains("train.centre-hidden was false, and is now true");
    }

    @Test
    void aModelKeepsTheMovesThatItWasTrainedWith() {
        String solve = "solve ~/flips.tws --scramble rev --set search.endgame=off --model ~/";
        assertThat(command(solve + "flips.safetensors").out()).contains("swap").doesNotContain("rev");
        assertThat(command("train ~/flips.tws --out ~/anew --examples 2e4 --network 16/8/0")
                        .code())
                .isZero();
        assertThat(command(solve + "anew/model.safetensors").out()).isEqualTo("rev\n");
    }

    @Test
    void aResultsFileThatWasCutOrEditedIsRefusedAndTheAdviceWorks() throws IOException {
        evaluate("");
        Path results = folder.resolve("w/results.csv");
        String whole = Files.readString(results);
        List<String> rows = withoutSeconds(results);
        String firstTwo = whole.lines().limit(3).map(row -> row + "\n").collect(Collectors.joining());
        for (String damaged : List.of(
                "", firstTwo, whole.substring(0, whole.length() - 1), whole.replaceFirst("solved,", "solved,1"))) {
            Files.writeString(results, damaged);
            Run refused = evaluate("");
            assertThat(refused.code()).isEqualTo(2);
            assertThat(refused.err()).contains("has changed since", "move it away");
            assertThat(results).hasContent(damaged);
            assertThat(command("report ~/w").err()).contains("results.csv");
        }
        Files.delete(results);
        assertThat(evaluate("").code()).isZero();
        assertThat(withoutSeconds(results)).isEqualTo(rows);
    }

    @Test
    void aCutResultsFileOfVersion1IsRefusedToo() throws IOException {
        Files.write(
                run.resolve("results.csv"),
                Files.readAllLines(run.resolve("results.csv")).subList(0, 3));
        assertThat(runAgain().err()).contains("it has 2 rows for 4 states");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{}", "{\"puzzle\": \"cube2\"}", "{\"algorithm\":"})
    void aDamagedFingerprintLetsNothingAdoptTheResults(String fingerprint) throws IOException {
        Files.writeString(folder.resolve("named/evaluation/fingerprint.json"), fingerprint);
        Run refused = command("evaluate cube2 --tests ~/named.tsv --out ~/named");
        assertThat(refused.err()).contains("fingerprint.json is damaged");
        assertThat(refused.code()).isEqualTo(2);
    }

    @Test
    void aUsersFilesStayAndSoDoesAConfigurationThatIsAnInput() throws IOException {
        Path draft = Files.createDirectories(folder.resolve("w/draft.unfinished"));
        Map<Path, String> theirs = Map.of(
                draft.resolve("text"), "a draft",
                folder.resolve("w/notes.unfinished"), "notes",
                folder.resolve("w/metrics.csv"), "height,weight",
                folder.resolve("w/config.conf"), "# Mine\nsearch.max-nodes = 54321");
        for (var file : theirs.entrySet()) {
            Files.writeString(file.getKey(), file.getValue());
        }
        assertThat(evaluate("--config ~/w/config.conf").code()).isZero();
        theirs.forEach((file, text) -> assertThat(file).hasContent(text));
        assertThat(folder.resolve("w/config.resolved.conf")).content().contains("54321", "partitions");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "report.html",
                "summary.json",
                "results.csv",
                "metrics.csv",
                "random-4.tsv",
                "model.safetensors",
                "evaluation/fingerprint.json",
                "evaluation/part-000000.csv"
            })
    void aFileThatIsNotTheJobsOwnStopsItBeforeTheWork(String name) throws IOException {
        Files.createDirectories(folder.resolve("w/evaluation"));
        Path theirs = Files.writeString(folder.resolve("w").resolve(name), "my own words");
        Run refused = command(RUN + "~/w");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("--out").doesNotContain("Training a");
        assertThat(theirs).hasContent("my own words");
    }

    @Test
    void aRetrySolvesOnlyWhatGaveUpAndSaysWithWhat() throws IOException {
        Files.writeString(run.resolve("random-4.tsv"), "123456708\n867254301\n");
        assertThat(evaluate("--max-nodes 5").out()).contains("Solved 1 of 2");
        String solved = Files.readAllLines(folder.resolve("w/results.csv")).get(1);
        assertThat(folder.resolve("w/results.csv")).content().contains("--retry");
        assertThat(evaluate("--max-nodes 5").err()).contains("add --retry");
        assertThat(evaluate("--max-nodes 1e6").err()).contains("other settings", "add --retry");
        assertThat(evaluate("--max-nodes 1e6 --retry --goal 012345678").code()).isEqualTo(2);

        assertThat(evaluate("--max-nodes 1e6 --retry").out()).contains("Solved 2 of 2", "1 retried");
        assertThat(Files.readAllLines(folder.resolve("w/results.csv")))
                .contains(solved)
                .last()
                .asString()
                .contains("retried with", "1000000 nodes");
        assertThat(folder.resolve("w/summary.json")).content().contains("\"max_nodes\" : 5,", "\"retried\" : 1");
        assertThat(evaluate("--max-nodes 5").out()).contains("Solved 2 of 2");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5000})
    void aCorruptModelIsWrittenAgainFromItsCheckpoint(int damagedFrom) throws IOException {
        Path model = run.resolve("model.safetensors");
        byte[] bytes = Files.readAllBytes(model);
        Arrays.fill(bytes, damagedFrom, damagedFrom + 100, (byte) 1);
        Files.write(model, bytes);
        assertThat(runAgain().err()).contains("written again from the checkpoints", "evaluation in");
        assertThat(model).hasSameBinaryContentAs(VERSION_1.resolve("run/model.safetensors"));
    }

    @Test
    void runsOfTwoSeedsShareTheirTestStatesAndAReportWarnsWhenRunsDoNot() {
        command(RUN + "~/a");
        command(RUN + "~/b --seed 3");
        assertThat(folder.resolve("a/random-4.tsv")).hasSameTextualContentAs(folder.resolve("b/random-4.tsv"));
        assertThat(command("report ~/a ~/b --out ~/12:00.html").err()).isEmpty();
        assertThat(command("report ~/a ~/run --out ~/12:00.html").err()).contains("tested on different states");
        assertThat(folder.resolve("12:00.html")).content().contains("tested on different states");
    }

    @Test
    void aReportThatIsDrawnAgainKeepsTheTrainingOfAModelFromElsewhere() throws IOException {
        evaluate("");
        String first = Files.readString(folder.resolve("w/report.html"));
        assertThat(command("report ~/w ~/named --out ~/both.html").code()).isZero();
        command("report ~/w");
        assertThat(List.of(first, Files.readString(folder.resolve("w/report.html"))))
                .allMatch(page -> page.contains("<h2>Training</h2>"));
        command("report ~/named");
        assertThat(folder.resolve("named/report.html")).content().contains("<h2>Training</h2>");
    }
}
