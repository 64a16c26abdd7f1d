package org.unscramble.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unscramble.app.config.Jobs;

class ReportTest {
    private static final String HEADER = "id,status,length,optimal,nodes,seconds,moves,message\n";

    @TempDir
    Path folder;

    private Path evaluation(String name, String puzzle, String rows) throws IOException {
        Path run = Files.createDirectories(folder.resolve(name));
        Files.writeString(run.resolve("results.csv"), HEADER + rows);
        Files.writeString(run.resolve("summary.json"), "{\"puzzle\": " + puzzle + "}");
        return run;
    }

    private String cells(Path... runs) throws IOException {
        Path page = folder.resolve("page.html");
        Report.compare(List.of(runs).stream().map(Jobs::at).toList(), Jobs.at(page), note -> {});
        return Files.readString(page)
                .replaceAll("(?s)<script.*", "")
                .replaceAll("(</?t[dr][^>]*>)+", "|")
                .replace("&quot;", "");
    }

    @Test
    void runsStandSideBySideAboveThePapersRow() throws IOException {
        Path one = evaluation(
                "a/out", "\"cube3\"", "1,solved,22,20,1000,1,R,\n2,solved,21,21,3000,2,R,\n3,gave-up,,20,9,1,,tired\n");
        Path other = evaluation("b/out", "\"cube3\"", "1,solved,20,20,10,1,R,\n");
        assertThat(cells(one, other))
                .contains(
                        "a/out|2 of 3|21.50 ± 6.35|1.00|50.0%|2,000|1.50|",
                        "b/out|1 of 1|20.00|0.00|100.0%|", "|21.50|60.3%|6,600,000|", "|tired|")
                .contains("points:[{x:0.0,y:1.0},{x:2.0,y:1.0}]");
    }

    @Test
    void aVariantIsNotSetBesideThePaper() throws IOException {
        assertThat(cells(
                        evaluation("half", "\"cube3\", \"options\": {\"metric\": \"half\"}", "1,solved,18,,10,1,R,\n")))
                .contains("cube3 --metric half")
                .doesNotContain("21.50");
    }

    @Test
    void theChartsGoOnFromStageToStage() throws IOException {
        String header = "round,examples,seconds,loss,steps";
        Files.writeString(
                Files.createDirectories(folder.resolve("stages/1")).resolve("metrics.csv"),
                header + "\n1,10,1,9,1\n2,20,2,8,2\n");
        Files.writeString(folder.resolve("metrics.csv"), header + ",greedy_solved_3\n1,5,1,7,1,0.5\n");

        assertThat(cells(folder))
                .contains("points:[{x:10.0,y:9.0},{x:20.0,y:8.0},{x:25.0,y:7.0}]", "points:[{x:25.0,y:0.5}]");
    }

    @Test
    void theFirstReleasesFilesAreDrawn() throws IOException {
        assertThat(cells(Path.of("src/test/resources/format-1")))
                .contains("puzzle8", "Solution lengths", "Errors of the estimates");
    }

    @Test
    void nothingButAReportIsReplaced() throws IOException {
        Path run = evaluation("run", "\"cube3\"", "1,solved,20,20,10,1,R,\n");
        cells(run);
        cells(run);
        assertThatThrownBy(() -> Report.compare(List.of(Jobs.at(run)), Jobs.at(run.resolve("results.csv")), note -> {}))
                .hasMessageContaining("is not a report");
        assertThatThrownBy(() -> cells(folder)).hasMessageContaining("holds no metrics.csv");
    }

    @Test
    void aRunningJobsPageReloadsAndTheLastOneDoesNot() {
        var settings = Jobs.tiny();
        assertThatThrownBy(() -> Jobs.train(
                        settings,
                        folder,
                        new LiveReport(
                                new Jobs.Watcher(4),
                                Jobs.at(folder),
                                Jobs.tiny("report.every=0s").build())))
                .isInstanceOf(Jobs.Watcher.Crash.class);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("http-equiv=\"refresh\"", "Target updates", "16/8/1");
        Report.write(Jobs.at(folder), note -> {});
        assertThat(folder.resolve("report.html")).content().doesNotContain("http-equiv");
    }
}
