package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on this machine's first OpenCL device, and on a machine without one. */
class DeviceIT {
    @TempDir
    Path folder;

    private static String withoutSeconds(Run run) {
        assertThat(run.code()).as(run.err()).isZero();
        return run.out().replaceAll("\"seconds\":[^,]*", "");
    }

    @ParameterizedTest
    @CsvSource({"cube3, quarter", "cube3, half", "puzzle15,", "lightsout5,"})
    void solveGivesTheCpusMovesAndNodes(String puzzle, String metric) throws IOException {
        Path tests = Files.writeString(
                folder.resolve("tests.tsv"),
                Run.of("generate", puzzle, "--count", 1).out());
        List<String> answers = Stream.of("cpu", "opencl")
                .map(device -> withoutSeconds(Run.of(
                        "solve",
                        puzzle,
                        "--file",
                        tests,
                        "--effort",
                        "quick",
                        "--json",
                        "--set",
                        "rules.metric=" + metric,
                        "--device",
                        device)))
                .toList();
        assertThat(answers.get(1)).contains("\"solved\"").isEqualTo(answers.get(0));
    }

    @Test
    void aTrainingGoesOnWhereverItIsResumed() throws Exception {
        var shell = new Shell(folder);
        String command =
                "unscramble train puzzle8 --network 64/32/1 --examples 4e5 --set checkpoint.every=0s --out run --device ";
        Path metrics = folder.resolve("run/metrics.csv");
        for (String device : List.of("opencl", "cpu")) {
            long rounds = Files.exists(metrics) ? Files.readAllLines(metrics).size() : 0;
            var job = shell.start(command + device);
            job.await(() -> Files.exists(metrics) && Files.readAllLines(metrics).size() > rounds + 2);
            job.process().destroy();
            assertThat(job.finish().err()).contains("interrupted");
        }
        assertThat(shell.succeed(command + "opencl").err()).contains("Resuming after round", "Using opencl:0");
        assertThat(Run.of(
                                "estimate",
                                "puzzle8",
                                "1 2 3 4 5 6 0 7 8",
                                "--model",
                                folder.resolve("run/model.safetensors"),
                                "--json")
                        .out())
                .containsPattern("\"cost_to_go\":(1\\.[5-9]|2\\.[0-5])");
    }

    @Test
    void withoutADriverAutoSaysNothingAndOpenClSaysWhatToInstall() throws Exception {
        String command = "unscramble solve cube3 --scramble RUF --effort best";
        for (Shell shell : List.of(
                new Shell(folder).with("OCL_ICD_VENDORS", Files.createDirectory(folder.resolve("none"))),
                new Shell(folder).with("UNSCRAMBLE_JAVA_OPTS", "-Dorg.lwjgl.opencl.libname=libmissing.so"))) {
            assertThat(shell.succeed(command).err())
                    .doesNotContainIgnoringCase("opencl")
                    .doesNotContain("LWJGL");
            Run refused = shell.run(command + " --device opencl");
            assertThat(refused.code()).isEqualTo(2);
            assertThat(refused.err())
                    .contains("no OpenCL device", "pocl-opencl-icd")
                    .hasLineCount(1);
        }
    }

    @Test
    void benchChecksAndMeasures() throws IOException {
        JsonNode figures = new ObjectMapper()
                .readTree(Run.of("bench", "--device", "opencl", "--set", "bench.time=1ms", "--json")
                        .out());
        assertThat(figures.path("checks").asText()).isEqualTo("passed");
        // Only edges come back, and a few counts.
        assertThat(figures.at("/search_cube4/bytes_returned_per_depth").asLong())
                .isBetween(1000L, 4 * figures.at("/search_cube4/width").asLong() + 1000);
        assertThat(figures.at("/search_cube3/kernel_microseconds/second_integers")
                        .asLong())
                .isPositive();
        assertThat(figures.at("/train_cube4/examples_per_second").asLong()).isPositive();
    }
}
