package org.unscramble.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the built jars, as separate processes started from another folder. */
class LauncherIT {
    private static final Path HOME = Path.of("..").toAbsolutePath().normalize();

    @TempDir
    Path folder;

    private Process start(Map<String, String> environment, List<String> command) throws IOException {
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().keySet().removeAll(List.of("SPARK_HOME", "JAVA_TOOL_OPTIONS"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    private Run finish(Process process) throws Exception {
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Run(
                process.exitValue(),
                Files.readString(folder.resolve("stdout")),
                Files.readString(folder.resolve("stderr")));
    }

    private static List<String> unscramble(String arguments) {
        return Stream.concat(Stream.of(HOME.resolve("unscramble").toString()), Stream.of(arguments.split(" ")))
                .toList();
    }

    private Run launch(Map<String, String> environment, String arguments) throws Exception {
        return finish(start(environment, unscramble(arguments)));
    }

    @Test
    void standardErrorHoldsTheCauseAndNothingElse() throws Exception {
        assertThat(launch(Map.of(), "--version").out()).startsWith("unscramble 0.");
        Run run = launch(Map.of(), "train cube3 --out x --seed y");
        assertThat(run).isEqualTo(new Run(2, "", "unscramble: --seed must be a whole number, not 'y'\n"));
    }

    @Test
    void aJvmWithoutTheVectorModuleFallsBackAndSaysSo() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath =
                HOME + "/app/target/unscramble-app.jar:" + HOME + "/app/target/lib/*:" + HOME + "/app/target/spark/*";
        Run run = finish(start(
                Map.of(),
                List.of(
                        java,
                        "-Dunscramble.home=" + HOME,
                        "-cp",
                        classPath,
                        Main.class.getName(),
                        "solve",
                        "puzzle8",
                        "123406758")));
        assertThat(run.out()).isEqualTo("D R\n");
        assertThat(run.err()).contains("scalar kernels", "--add-modules=jdk.incubator.vector");
    }

    @Test
    void aSearchThatOutgrowsTheHeapGivesUp() throws Exception {
        Run run = launch(
                Map.of("UNSCRAMBLE_HEAP", "96m"), "solve cube3 --scramble (RUF'LD'B)5 --weight 3 --max-nodes 1e9");
        assertThat(run.code()).isEqualTo(4);
        assertThat(run.err()).contains("out of memory");
    }

    @Test
    void aKilledRunResumes() throws Exception {
        String command = "run puzzle8 --examples 5e5 --set checkpoint.every=0s";
        Process first = start(Map.of(), unscramble(command));
        while (first.isAlive() && !Files.exists(folder.resolve("runs/puzzle8/metrics.csv"))) {
            Thread.sleep(20);
        }
        first.destroyForcibly().waitFor();
        Run second = launch(Map.of(), command);
        assertThat(second.err()).contains("Resuming after round").doesNotContain("INFO", "WARN");
        assertThat(second.out()).contains("Solved 20 of 20");
    }

    @Test
    void jobsGoThroughTheSparkSubmitOfSparkHome() throws Exception {
        Path script = Files.createDirectories(folder.resolve("bin")).resolve("spark-submit");
        assertThat(Files.writeString(script, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        Run run = launch(Map.of("SPARK_HOME", folder.toString()), "train cube3 --out x --master yarn");
        assertThat(run.out().lines())
                .containsSequence("--master", "yarn")
                .containsSequence(HOME + "/app/target/unscramble-app.jar", "train", "cube3");
        assertThat(run.out())
                .contains("--add-modules=jdk.incubator.vector", "dl4j-spark")
                .doesNotContain("spark-core");
    }
}
